import type { ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import type { Field, Fields } from "../../core/model/fields";
import { placeOf } from "../../core/queries/find/focus";
import { ownAttribute } from "../../core/queries/lookup/owners";
import { KindGlyph } from "../controls/KindGlyph";
import { goTo } from "../selection/navigation";
import { select } from "../view/actions";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  fields: Fields;
}

export default function FieldList({ classes, info, fields: all }: Props): ReactNode {
  const { library, fields, ignored, isPartial } = all;
  const row = ({ name, type, owner: id, isImplicit }: Field, reason?: string): ReactNode => {
    const owner = classes.get(id) ?? info;
    const choose = (): void => {
      select(info.id, name, "panel");
      const place = placeOf(owner, ownAttribute(owner, name));
      if (place) goTo(place);
    };
    return (
      <li key={`${name} ${reason}`}>
        <button
          type="button"
          className="attribute"
          data-overridden={Boolean(reason)}
          onClick={choose}
        >
          <KindGlyph kind="field" />
          <span className="attribute-head">
            <code>
              <b>{name}</b>
              {type && `: ${type}`}
            </code>{" "}
            {(isImplicit || owner.id !== info.id) && (
              <span className="attribute-kind">
                {isImplicit ? "made for" : "declared in"} {owner.label}
              </span>
            )}{" "}
            {reason && <span className="attribute-notes">ignored, as {reason}</span>}
          </span>
        </button>
      </li>
    );
  };
  return (
    <div className="owner-group" role="group" aria-label="Fields">
      <div className="owner-heading">
        <h3>
          <b>Fields</b> for {library}
          {isPartial && ", as far as is known"}
        </h3>
      </div>
      <ul>
        {fields.map((field) => row(field))}
        {ignored.map((field) => row(field, field.reason))}
      </ul>
    </div>
  );
}
