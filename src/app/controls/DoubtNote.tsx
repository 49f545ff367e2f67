import type { ReactNode } from "react";
import { describeDoubts, type Doubt } from "../../core/model/doubts";

/** The doubts on an answer, to stand beside it. */
export function DoubtNote({
  doubts,
  className,
}: {
  doubts: readonly Doubt[];
  className?: string;
}): ReactNode {
  return doubts.length > 0 && <p className={className}>Not certain: {describeDoubts(doubts)}</p>;
}
