import type { ReactNode } from "react";
import { classOf, type ClassId, type ClassMap } from "../../../core/model/classes";
import { ClassName } from "../../controls/ClassName";

export type ChipState = "tried" | "blocking" | "gone" | "moved";

interface Props {
  classes: ClassMap;
  label: string;
  ids: readonly ClassId[];
  /** An order is numbered, and a list that is being merged is not. */
  numbered?: boolean;
  stateOf: (id: ClassId, index: number) => ChipState | undefined;
}

/** A labelled row of class names that wraps. */
export function Chips({ classes, label, ids, numbered = false, stateOf }: Props): ReactNode {
  return (
    <div className="chips" data-numbered={numbered}>
      <span aria-hidden>
        <ClassName name={label} />
      </span>
      <ol aria-label={label}>
        {ids.map((id, index) => {
          const state = stateOf(id, index);
          const { label: name, origin } = classOf(classes, id);
          return (
            <li key={id} data-state={state} data-origin={origin}>
              {state === "gone" ? <s>{name}</s> : name}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
