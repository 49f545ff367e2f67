import type { ReactNode } from "react";
import { describeDoubt } from "../../core/model/doubts";
import type { ObjectState, OwnValue } from "../../core/model/objects";
import { findDefinition } from "../../core/queries/lookup/owners";
import { useAnalysis } from "../analysis/store";
import { select, selectObject, showDrawer } from "../view/actions";
import { useView } from "../view/store";

export function ObjectRow({ object }: { object: ObjectState }): ReactNode {
  const classes = useAnalysis((state) => state.analysis?.classes);
  const isSelected = useView((state) => state.objectId === object.id);
  const info = classes?.get(object.classId);
  const choose = (attribute: string | null): void => {
    selectObject(object.id);
    select(object.classId, attribute, "panel");
  };
  const trace = (): void => {
    choose(null);
    showDrawer("lookup");
  };
  const noteOn = ({ name, uncertain, isFunction }: OwnValue): string => {
    const hidden = classes && findDefinition(classes, info?.mro ?? [], name);
    if (uncertain) return "may not be set";
    if (isFunction) return "not bound";
    return hidden && hidden.attribute.descriptor !== "data" ? `shadows ${hidden.owner.name}` : "";
  };
  return (
    <li className="object" aria-current={isSelected}>
      <div className="object-head">
        <button type="button" onClick={() => choose(null)}>
          <code>
            <b>{[object.name, ...object.aliases].join(" = ")}</b>: {info?.name}
          </code>
        </button>
        <button
          type="button"
          className="object-note"
          aria-label={`Trace a lookup on ${object.name}`}
          onClick={trace}
        >
          Trace…
        </button>
      </div>
      {object.attributes.map((own) => (
        <button
          type="button"
          className="object-value"
          key={own.name}
          onClick={() => choose(own.name)}
        >
          <code>
            {own.name} = {own.text ?? <i>unknown</i>}
          </code>{" "}
          <span className="object-note">{noteOn(own)}</span>
        </button>
      ))}
      {object.doubt && <p className="object-doubt">{describeDoubt(object.doubt)}</p>}
    </li>
  );
}
