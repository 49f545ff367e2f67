import type { ReactNode } from "react";
import { locationOf, type ClassMap } from "../../core/model/classes";
import { placeOf } from "../../core/queries/find/focus";
import type { FlatClass, FlatDefinition, FlatMember } from "../../core/queries/flat/flatClass";
import { codeOrOutline, notesOf, ownDoubts, sourceHint } from "../../core/queries/flat/wording";
import { DoubtNote } from "../controls/DoubtNote";
import { goTo } from "../selection/navigation";
import { showFlatClass } from "../view/actions";
import { Code } from "./Code";

interface Props {
  classes: ClassMap;
  flat: FlatClass;
}

export function Remarks({ flat }: { flat: FlatClass }): ReactNode {
  const { info, order, doubts } = flat;
  const hint = sourceHint(flat);
  return (
    <div className="flat-remarks quiet">
      <p>
        {info.mro
          ? order.map(({ label }) => label).join(" → ")
          : `${info.label} is never created. ${info.error?.message ?? ""}`}
      </p>
      <DoubtNote doubts={doubts} className="flat-doubt" />
      {hint && <p>{hint}</p>}
    </div>
  );
}

export function Members({ classes, flat, shown }: Props & { shown: FlatMember[] }): ReactNode {
  return (
    <ul className="flat-members" aria-label={`Members of ${flat.info.qualname}`}>
      {shown.map((member) => (
        <li key={member.name}>
          {member.definitions.map((definition) => (
            <Definition key={definition.owner.id} classes={classes} definition={definition} />
          ))}
          <DoubtNote doubts={ownDoubts(flat, member)} className="flat-doubt" />
          {member.doubts.length > 0 && ownDoubts(flat, member).length === 0 && (
            <p className="flat-doubt">Not certain, for the reasons above.</p>
          )}
        </li>
      ))}
    </ul>
  );
}

interface DefinitionProps {
  classes: ClassMap;
  definition: FlatDefinition;
}

function Definition({ classes, definition }: DefinitionProps): ReactNode {
  const { role, nested, attribute } = definition;
  return (
    <div className="flat-definition" data-role={role}>
      <Origin definition={definition} />
      {nested ? (
        <div>
          <Code text={`class ${attribute.name}:`} />
          <div className="flat-nested">
            <Remarks flat={nested} />
            <Members classes={classes} flat={nested} shown={nested.members} />
          </div>
        </div>
      ) : role === "hidden" && definition.code?.includes("\n") ? (
        <details>
          <summary className="quiet">{attribute.name} …</summary>
          <Code text={codeOrOutline(classes, definition)} />
        </details>
      ) : (
        <Code text={codeOrOutline(classes, definition)} />
      )}
    </div>
  );
}

/** Whose it is, with a link where the editor has the file. */
function Origin({ definition }: { definition: FlatDefinition }): ReactNode {
  const { owner, attribute } = definition;
  const place = attribute.span && placeOf(owner, attribute);
  const location = locationOf(owner, attribute) ?? `in ${owner.module}`;
  const notes = notesOf(definition).join("; ");
  const open = (): void => {
    showFlatClass(false);
    if (place) goTo(place);
  };
  return (
    <p className="flat-origin">
      <b>{owner.qualifier ? owner.label : owner.qualname}</b>
      {notes && <i>{notes}</i>}
      {place ? (
        <button type="button" onClick={open}>
          {location}
        </button>
      ) : (
        <span className="quiet">{location}</span>
      )}
    </p>
  );
}
