import { useEffect, useRef, useState } from "react";
import type { Analysis } from "../../core/model/analysis";
import { mark } from "../../core/queries/practice/mark";
import { pose } from "../../core/queries/practice/pose";
import type { Marking, Posed, Question } from "../../core/queries/practice/types";
import { showSpotlight } from "../selection/spotlight";
import { spotlightOf } from "./choosing";
import { stageQuestion, type StagedQuestion } from "./stage";

interface State {
  question: Question;
  analysis: Analysis | null;
  /** Null until the code is analysed. */
  posed: Posed | null;
  /** Why the question cannot be asked. */
  fault: string | null;
  given: readonly string[];
  marking: Marking | null;
}

interface Attempt extends State {
  setGiven: (given: readonly string[]) => void;
  check: () => void;
}

function unread(question: Question): State {
  return { question, analysis: null, posed: null, fault: null, given: [], marking: null };
}

function posing(question: Question, analysis: Analysis | string): State {
  if (typeof analysis === "string") return { ...unread(question), fault: analysis };
  const posed = pose(analysis, question);
  return {
    ...unread(question),
    ...(typeof posed === "string" ? { fault: posed } : { analysis, posed }),
  };
}

/** Another `question` object starts another attempt. */
export function useAttempt(question: Question, onMarked: (isRight: boolean) => void): Attempt {
  const [latest, setState] = useState(() => unread(question));
  const state = latest.question === question ? latest : unread(question);
  const { analysis, posed, given, marking } = state;
  const staged = useRef<StagedQuestion>(null);
  useEffect(() => {
    staged.current = stageQuestion(question, (result) => setState(posing(question, result)));
    return staged.current.close;
  }, [question]);
  useEffect(
    () => (posed && !marking ? showSpotlight(spotlightOf(posed, given)) : undefined),
    [posed, given, marking],
  );
  return {
    ...state,
    setGiven: (chosen) => setState({ ...state, given: chosen }),
    check: () => {
      if (!analysis) return;
      const result = mark(analysis, question, given);
      setState({ ...state, marking: result });
      staged.current?.reveal(result.reveal);
      onMarked(result.isRight);
    },
  };
}
