import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import type { Marking, Posed } from "../../core/queries/practice/types";
import { labelsOf } from "./choosing";

interface Props {
  posed: Posed;
  given: readonly string[];
  marking: Marking;
}

export function Outcome({ posed, given, marking }: Props): ReactNode {
  const { isRight, sentence, diagnosis } = marking;
  const Icon = isRight ? CircleCheck : CircleX;
  return (
    <div className="practice-outcome" data-right={isRight}>
      <Icon size={18} aria-hidden />
      <p>
        <b>{isRight ? "Right." : "Not quite."}</b> {sentence}
      </p>
      {diagnosis && <p>{diagnosis}</p>}
      {!isRight && <p className="quiet">Your answer: {labelsOf(posed, given).join(", ")}</p>}
    </div>
  );
}
