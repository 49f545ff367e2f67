import { X } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { ClassInfo } from "../../../core/model/classes";
import type { Question } from "../../../core/queries/practice/types";
import { Button, IconButton } from "../../controls/Button";
import { Dialog } from "../../controls/Dialog";
import { Notice } from "../../controls/Notice";
import { EMPTY_QUIZ, useDraft } from "./draft";
import { OfferList } from "./OfferList";
import { QuestionList } from "./QuestionList";
import { LONGEST_TITLE, type Quiz } from "./quiz";
import { QuizSharing } from "./QuizSharing";
import "./QuizBuilder.css";

interface Props {
  info: ClassInfo;
  onClose: () => void;
}

export default function QuizBuilder({ info, onClose }: Props): ReactNode {
  const { quiz, isSaved, change } = useDraft();
  const { title, questions } = quiz;
  const [news, setNews] = useState("");
  const [removal, setRemoval] = useState<{ before: Quiz; after: Quiz } | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const changeQuestions = (changed: Question[], told = ""): void => {
    change({ title, questions: changed });
    setNews(told);
  };
  /** For a change that may take away the button that made it. */
  const replace = (after: Quiz, told: string): void => {
    change(after);
    setNews(told);
    heading.current?.focus();
  };
  const remove = (after: Quiz, told: string): void => {
    setRemoval({ before: quiz, after });
    replace(after, told);
  };
  return (
    <Dialog name="Ask this" onClose={onClose}>
      <div className="quiz-builder">
        <div className="quiz-heading">
          <h2>Ask about {info.name}</h2>
          <IconButton
            icon={X}
            label="Close"
            onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}
          />
        </div>
        <OfferList
          info={info}
          asked={questions}
          onAdd={(question) =>
            changeQuestions([...questions, question], `Added as question ${questions.length + 1}.`)
          }
        />
        <div className="quiz-heading">
          <h2 ref={heading} tabIndex={-1}>
            Your quiz
          </h2>
          {removal?.after === quiz && (
            <Button onClick={() => replace(removal.before, "Brought back.")}>Undo</Button>
          )}
          {questions.length > 1 && (
            <Button onClick={() => remove(EMPTY_QUIZ, "All questions removed.")}>Remove all</Button>
          )}
        </div>
        {questions.length === 0 ? (
          <p className="quiet">
            The questions that you add stay in this browser, so you can open other code and add
            more. Then share them as one link.
          </p>
        ) : (
          <>
            <input
              className="text-field"
              aria-label="Title of the quiz"
              placeholder="Title (optional)"
              maxLength={LONGEST_TITLE}
              value={title}
              onChange={({ target }) => change({ title: target.value, questions })}
            />
            <QuestionList
              questions={questions}
              onChange={changeQuestions}
              onRemove={(index) =>
                remove(
                  { title, questions: questions.toSpliced(index, 1) },
                  `Question ${index + 1} removed.`,
                )
              }
            />
            {!isSaved && (
              <Notice tone="doubt" title="The browser does not store this quiz.">
                Copy its link before you close or reload the page.
              </Notice>
            )}
            <QuizSharing quiz={quiz} />
          </>
        )}
        <p className="visually-hidden" role="status">
          {news}
        </p>
      </div>
    </Dialog>
  );
}
