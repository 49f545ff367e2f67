import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Posed } from "../../core/queries/practice/types";
import { Button } from "../controls/Button";
import { choosing, labelsOf } from "./choosing";

const HINTS: Record<Posed["form"], string> = {
  one: "Choose one",
  some: "Choose all that apply",
  sequence: "Choose them in order",
};
/** Longer choices are sentences, which get a line each. */
const LONGEST_CHIP = 22;

interface Props {
  posed: Posed;
  given: readonly string[];
  onChange: (given: string[]) => void;
}

export function Choices({ posed, given, onChange }: Props): ReactNode {
  const { form, choices } = posed;
  const hasCards = choices.some(({ classId }) => classId !== undefined);
  const hint = `${HINTS[form]}${hasCards ? ", here or on the graph" : ""}.`;
  return (
    <>
      <fieldset
        className="practice-choices"
        data-long={choices.some(({ label }) => label.length > LONGEST_CHIP)}
      >
        <legend className="quiet">{hint}</legend>
        {choices.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            aria-pressed={given.includes(id)}
            onClick={() => onChange(choosing(posed, given, id))}
          >
            {label}
          </button>
        ))}
      </fieldset>
      {form === "sequence" && (
        <div className="practice-sequence">
          <ol aria-label="Your order" aria-live="polite">
            {labelsOf(posed, given).map((label, index) => (
              <li key={index}>
                <b>{index + 1}</b> {label}
              </li>
            ))}
          </ol>
          {/* A disabled button would drop the keyboard's focus. */}
          <Button aria-disabled={given.length === 0} onClick={() => onChange(given.slice(0, -1))}>
            <Undo2 size={14} aria-hidden />
            Undo
          </Button>
        </div>
      )}
    </>
  );
}
