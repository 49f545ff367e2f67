import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import type { Question } from "../../core/queries/practice/types";
import { LEAVES_SCROLL_TO_PAGE } from "../sharing/pageScroll";
import { Stage } from "../shell/panes/Stage";
import { Choices } from "./Choices";
import { choosing } from "./choosing";
import { Outcome } from "./Outcome";
import { Program } from "./Program";
import { useAttempt } from "./useAttempt";
import { Why } from "./Why";
import "./QuestionView.css";

interface Props {
  question: Question;
  /** The point of its level, or its place in a quiz. */
  caption: string;
  onMarked: (isRight: boolean) => void;
  onNext: () => void;
  /** Other ways on, offered beside Next. */
  children?: ReactNode;
}

export function QuestionView({ question, caption, onMarked, onNext, children }: Props): ReactNode {
  const { posed, fault, given, marking, setGiven, check } = useAttempt(question, onMarked);
  const isOver = marking !== null || fault !== null;
  const isReady = isOver || given.length > 0;
  const prompt = posed?.prompt ?? (fault && "This question cannot be asked.");

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // An embed must not take the focus from its page, nor the level's list lose it at each arrow.
    const isWanted = document.hasFocus() && !document.activeElement?.matches("select");
    if (prompt && isWanted) heading.current?.focus();
  }, [prompt]);

  const answer = useRef<HTMLElement>(null);
  useEffect(() => {
    if (marking) answer.current?.scrollIntoView({ block: "nearest" });
  }, [marking]);

  const chooseCard = (event: MouseEvent): void => {
    const { target } = event;
    if (marking || !(target instanceof Element) || target.closest(".graph-card-fold")) return;
    const classId = target.closest<HTMLElement>("[data-class]")?.dataset.class;
    if (classId === undefined) return;
    event.stopPropagation();
    const choice = posed?.choices.find((other) => other.classId === classId);
    if (posed && choice && event.type === "click") setGiven(choosing(posed, given, choice.id));
  };

  return (
    <main className="practice-question" data-answered={marking !== null}>
      <div className="practice-prompt">
        {!marking && <p className="quiet">{caption}</p>}
        {question.note && <p className="practice-note">{question.note}</p>}
        <h2 ref={heading} tabIndex={-1}>
          {prompt ?? "Reading the program…"}
        </h2>
        {fault && <p>{fault}</p>}
      </div>
      <Program key={question.code} code={question.code} />
      <div
        className="practice-stage"
        onClickCapture={chooseCard}
        onDoubleClickCapture={chooseCard}
        {...LEAVES_SCROLL_TO_PAGE}
      >
        <Stage />
      </div>
      <section className="practice-answer" aria-label="Answer" ref={answer}>
        {posed && !marking && <Choices posed={posed} given={given} onChange={setGiven} />}
        <div role="status">
          {posed && marking && <Outcome posed={posed} given={given} marking={marking} />}
        </div>
        <div className="practice-actions">
          {/* One button for both steps, so that the focus stays on it. */}
          <button
            type="button"
            className="button practice-primary"
            aria-disabled={!isReady}
            onClick={({ detail: clicks }) => isReady && clicks < 2 && (isOver ? onNext : check)()}
          >
            {isOver ? "Next" : "Check"}
          </button>
          {marking && children}
        </div>
      </section>
      {marking && <Why reveal={marking.reveal} />}
    </main>
  );
}
