import { useEffect, useState, type ReactNode } from "react";
import { Button } from "../controls/Button";
import { Frame } from "./Frame";
import { counting, NO_SCORE } from "./progress";
import { QuestionView } from "./QuestionView";
import { decodeQuiz } from "./quiz/link";

type Decoded = Awaited<ReturnType<typeof decodeQuiz>>;

function focus(element: HTMLElement | null): void {
  element?.focus();
}

/** A teacher's questions, in their order. */
export function QuizRun({ code, isEmbedded }: { code: string; isEmbedded: boolean }): ReactNode {
  const [decoded, setDecoded] = useState<Decoded | null>(null);
  const [index, setIndex] = useState(0);
  const [score, setScore] = useState(NO_SCORE);
  useEffect(() => void decodeQuiz(code).then(setDecoded), [code]);
  if (!decoded) return null;
  if ("fault" in decoded) {
    return (
      <Frame title="Quiz" isEmbedded={isEmbedded}>
        <main className="practice-message">
          <div role="alert">
            <h2>This quiz cannot be opened.</h2>
            <p className="quiet">{decoded.fault}</p>
          </div>
        </main>
      </Frame>
    );
  }
  const { title, questions } = decoded.quiz;
  const question = questions[index];
  const restart = (): void => {
    setIndex(0);
    setScore(NO_SCORE);
  };
  return (
    <Frame title={title || "Quiz"} isEmbedded={isEmbedded}>
      {question ? (
        <QuestionView
          question={question}
          caption={`Question ${index + 1} of ${questions.length}`}
          onMarked={(isRight) => setScore(counting(score, isRight))}
          onNext={() => setIndex(index + 1)}
        />
      ) : (
        <main className="practice-message">
          <h2 ref={focus} tabIndex={-1}>
            You got {score.right} of {score.right + score.wrong} right.
          </h2>
          <Button onClick={restart}>Start again</Button>
        </main>
      )}
    </Frame>
  );
}
