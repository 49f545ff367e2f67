import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import { useRef, type ReactNode } from "react";
import type { Question } from "../../../core/queries/practice/types";
import { IconButton } from "../../controls/Button";
import { topicOf } from "./offers";
import { LONGEST_NOTE } from "./quiz";

const MOVES = [
  { by: -1, way: "up", icon: ArrowUp },
  { by: 1, way: "down", icon: ArrowDown },
];

interface Props {
  questions: readonly Question[];
  onChange: (questions: Question[], news?: string) => void;
  onRemove: (index: number) => void;
}

export function QuestionList({ questions, onChange, onRemove }: Props): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  const move = (question: Question, from: number, to: number, way: string): void => {
    if (!questions[to]) return;
    const moved = questions.toSpliced(from, 1).toSpliced(to, 0, question);
    onChange(moved, `${topicOf(question)} is now question ${to + 1}.`);
    // The rows stay where they are, so the focus has to follow the question.
    list.current?.children[to]?.querySelector<HTMLElement>(`[name=${way}]`)?.focus();
  };
  return (
    <ol className="quiz-questions" aria-label="Questions in the quiz" ref={list}>
      {questions.map((question, index) => {
        const { note = "", ...bare } = question;
        const name = `question ${index + 1}`;
        return (
          <li key={index}>
            <details>
              <summary>
                {index + 1}. {topicOf(question)}
              </summary>
              <pre>{question.code}</pre>
            </details>
            {MOVES.map(({ by, way, icon }) => (
              <IconButton
                key={way}
                name={way}
                icon={icon}
                label={`Move ${name} ${way}`}
                aria-disabled={!questions[index + by]}
                onClick={() => move(question, index, index + by, way)}
              />
            ))}
            <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => onRemove(index)} />
            <input
              className="text-field"
              aria-label={`Text for ${name}`}
              placeholder="A line of text for your students (optional)"
              maxLength={LONGEST_NOTE}
              value={note}
              onChange={({ target: { value } }) =>
                onChange(questions.with(index, value ? { ...bare, note: value } : bare))
              }
            />
          </li>
        );
      })}
    </ol>
  );
}
