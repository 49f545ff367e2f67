import { Package } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { ClassMap } from "../../core/model/classes";
import { classCount } from "../../core/model/counts";
import { fuzzyMatches } from "../../core/queries/find/search";
import { moduleCounts } from "../../core/queries/graph/modules";
import { filterBy } from "../view/actions";
import { Picker } from "./Picker";

interface Props {
  classes: ClassMap;
  onClose: () => void;
}

export function ModulePicker({ classes, onClose }: Props): ReactNode {
  const modules = useMemo(() => moduleCounts(classes), [classes]);
  return (
    <Picker
      name="Filter by module"
      placeholder="A module or a package"
      find={(typed) => fuzzyMatches(typed, modules, ([name]) => name)}
      rowOf={([name, count]) => ({
        icon: <Package size={15} aria-hidden />,
        name,
        detail: classCount(count),
      })}
      onChoose={([module]) => filterBy(module)}
      onClose={onClose}
    />
  );
}
