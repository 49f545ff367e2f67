import { useState, type ReactNode } from "react";
import { LEVELS, questionAt } from "../../core/queries/practice/generator/levels";
import type { Question } from "../../core/queries/practice/types";
import { Button } from "../controls/Button";
import { Frame } from "./Frame";
import {
  loadProgress,
  NO_PROGRESS,
  saveProgress,
  scoreOf,
  withAnswer,
  type Progress,
} from "./progress";
import { QuestionView } from "./QuestionView";

const RIGHT_TO_MOVE_ON = 3;

/** The seed is the number of answers, so a reload brings back the question that was open. */
function nextQuestion(progress: Progress): Question {
  const { right, wrong } = scoreOf(progress);
  return { ...questionAt(progress.level, right + wrong) };
}

/** Generated questions, level by level. */
export function Levels({ isEmbedded }: { isEmbedded: boolean }): ReactNode {
  const [progress, setProgress] = useState(loadProgress);
  const [question, setQuestion] = useState(() => nextQuestion(progress));
  const keep = (changed: Progress): void => {
    setProgress(changed);
    saveProgress(changed);
  };
  const goOn = (changed: Progress): void => {
    keep(changed);
    setQuestion(nextQuestion(changed));
  };
  const { level } = progress;
  const { right, wrong } = scoreOf(progress);
  const tools = (
    <>
      <select
        aria-label="Level"
        value={level}
        onChange={({ target }) => goOn({ ...progress, level: Number(target.value) })}
      >
        {LEVELS.map(({ title }, index) => (
          <option key={title} value={index}>
            {index + 1}. {title}
          </option>
        ))}
      </select>
      <p className="quiet">
        {right} right, {wrong} wrong
      </p>
      {progress.scores.length > 0 && (
        <Button title="Forget the scores of all levels" onClick={() => goOn(NO_PROGRESS)}>
          Reset
        </Button>
      )}
    </>
  );
  return (
    <Frame title="Practice" isEmbedded={isEmbedded} tools={tools}>
      <QuestionView
        question={question}
        caption={LEVELS[level]?.point ?? ""}
        onMarked={(isRight) => keep(withAnswer(progress, isRight))}
        onNext={() => goOn(progress)}
      >
        {right >= RIGHT_TO_MOVE_ON && level + 1 < LEVELS.length && (
          <Button onClick={() => goOn({ ...progress, level: level + 1 })}>
            Go on to level {level + 2}
          </Button>
        )}
      </QuestionView>
    </Frame>
  );
}
