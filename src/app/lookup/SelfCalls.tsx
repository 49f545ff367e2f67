import type { ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import type { Definition } from "../../core/queries/lookup/owners";
import { qualified } from "../../core/queries/lookup/results";
import { traceLookup, type LookupTrace } from "../../core/queries/lookup/trace";
import { setLookupQuery } from "../view/actions";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  definition: Definition;
}

/** Which class answers each `self.other()` in a definition. */
export function SelfCalls({ classes, info, definition: { attribute } }: Props): ReactNode {
  const calls = attribute.method?.calls.filter(({ via }) => via === "self") ?? [];
  const onClass = attribute.kind === "classmethod";
  return [...new Set(calls.map(({ name }) => name))].map((name) => (
    <p key={name} className="quiet">
      <button type="button" className="drawer-link" onClick={() => setLookupQuery(name)}>
        <code>
          {onClass ? "cls" : "self"}.{name}()
        </code>
      </button>{" "}
      {answer(traceLookup(classes, info.id, name, onClass ? "class" : "instance"))}
    </p>
  ));
}

function answer({ result: { kind, definition }, doubts }: LookupTrace): string {
  if (!definition) return kind === "error" ? "finds nothing." : "finds nothing that is known.";
  const verb = doubts.length > 0 ? "may be answered" : "is answered";
  if (kind === "instance-value") return `${verb} by the instance's own attribute.`;
  return `${verb} by ${kind === "getattr" ? qualified(definition) : definition.owner.label}.`;
}
