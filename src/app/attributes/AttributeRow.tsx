import type { ReactNode } from "react";
import { ATTRIBUTE_KINDS, shownKind } from "../../core/model/attributeKinds";
import type { ClassInfo } from "../../core/model/classes";
import type { AttributeEntry } from "../../core/queries/attributes/groups";
import { placeOf } from "../../core/queries/find/focus";
import { details, notesOn } from "../../render/text/attributes";
import { KindGlyph } from "../controls/KindGlyph";
import { goTo } from "../selection/navigation";
import { select } from "../view/actions";
import { useView } from "../view/store";

interface Props {
  entry: AttributeEntry;
  subject: ClassInfo;
}

export function AttributeRow({ entry, subject }: Props): ReactNode {
  const { attribute, owner, overriddenBy } = entry;
  const chosen = useView((state) => state.attribute === attribute.name);
  const kind = shownKind(attribute);
  const notes = notesOn(entry);
  const choose = (): void => {
    select(subject.id, attribute.name, "panel");
    // The selection leads to the definition that wins, which need not be this one.
    const place = placeOf(owner, attribute);
    if (place) goTo(place);
  };
  return (
    <li>
      <button
        type="button"
        className="attribute"
        aria-current={chosen}
        data-uncertain={attribute.uncertain}
        data-overridden={overriddenBy !== null}
        onClick={choose}
      >
        <KindGlyph kind={kind} />
        <span className="attribute-head">
          <code>
            <b>{attribute.name}</b>
            {details(attribute)}
          </code>{" "}
          <span className="attribute-kind">{ATTRIBUTE_KINDS[kind].label}</span>{" "}
          {notes.length > 0 && <span className="attribute-notes">{notes.join(" · ")}</span>}
        </span>{" "}
        {attribute.doc && <span className="attribute-doc">{attribute.doc}</span>}
      </button>
    </li>
  );
}
