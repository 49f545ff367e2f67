import type { ReactNode } from "react";
import { startLiveAnalysis } from "../analysis/live";
import { connectFeatures } from "../start";
import type { PracticeAddress } from "./address";
import { Levels } from "./Levels";
import { QuizRun } from "./QuizRun";

/** Autosave never starts, so a question's code cannot take the place of the user's own. */
export function startPractice({ quiz, isEmbedded }: PracticeAddress): ReactNode {
  connectFeatures();
  startLiveAnalysis();
  addEventListener("hashchange", () => location.reload());
  if (quiz === null) return <Levels isEmbedded={isEmbedded} />;
  return <QuizRun code={quiz} isEmbedded={isEmbedded} />;
}
