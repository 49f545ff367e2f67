import { Box } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { shownKind } from "../../core/model/attributeKinds";
import type { ClassMap } from "../../core/model/classes";
import { finderFor, nameOf, type Found } from "../../core/queries/find/search";
import { KindGlyph } from "../controls/KindGlyph";
import { showFound } from "../view/actions";
import { Picker, type Row } from "./Picker";

interface Props {
  classes: ClassMap;
  onClose: () => void;
}

function rowOf(found: Found): Row {
  const { info, attribute, owner } = found;
  const place = owner ? `from ${owner.label}` : info.module;
  return {
    icon: attribute ? <KindGlyph kind={shownKind(attribute)} /> : <Box size={15} aria-hidden />,
    name: nameOf(found),
    detail: attribute ? `${info.qualname} · ${place}` : info.module,
  };
}

export function ClassPicker({ classes, onClose }: Props): ReactNode {
  const find = useMemo(() => finderFor(classes), [classes]);
  return (
    <Picker
      name="Find a class or an attribute"
      placeholder="A class, an attribute, or Class.attribute"
      find={find}
      rowOf={rowOf}
      onChoose={({ info, attribute }) => showFound(info.id, attribute?.name ?? null)}
      onClose={onClose}
    />
  );
}
