import { ChevronDown, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ClassInfo } from "../../core/model/classes";
import { isSpecial } from "../../core/model/names";
import type { AttributeEntry, AttributeGroup } from "../../core/queries/attributes/groups";
import { describeAlterations } from "../../render/text/alterations";
import { LongList } from "../controls/lists/LongList";
import { AttributeRow } from "./AttributeRow";

const ROW_HEIGHT = 26;

interface Props {
  group: AttributeGroup;
  /** The selected class. */
  subject: ClassInfo;
}

export function OwnerGroup({ group: { owner, entries }, subject }: Props): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const own = owner.id === subject.id;
  const folds = ({ attribute }: AttributeEntry): boolean =>
    owner.origin === "library" && !own && isSpecial(attribute.name);
  const special = entries.filter(folds);
  const listed = [...entries.filter((entry) => !folds(entry)), ...(unfolded ? special : [])];

  const Chevron = unfolded ? ChevronDown : ChevronRight;
  return (
    <div className="owner-group" role="group" aria-label={`From ${owner.label}`}>
      <div className="owner-heading">
        <h3>
          {own ? "Defined in" : "From"} <b>{owner.label}</b>
        </h3>
        {special.length > 0 && (
          <button type="button" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            {special.length} special {special.length === 1 ? "name" : "names"}
            <Chevron size={14} aria-hidden />
          </button>
        )}
      </div>
      {describeAlterations(owner.alterations ?? []).map((sentence) => (
        <p key={sentence} className="owner-altered">
          {sentence}
        </p>
      ))}
      {entries.length === 0 && (
        <p className="pane-hint">
          {owner.origin === "unknown"
            ? "Unknown, as this class could not be resolved."
            : "Nothing of its own."}
        </p>
      )}
      <LongList items={listed} rowHeight={ROW_HEIGHT}>
        {(entry) => <AttributeRow key={entry.attribute.name} entry={entry} subject={subject} />}
      </LongList>
    </div>
  );
}
