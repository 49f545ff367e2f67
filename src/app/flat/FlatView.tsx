import { X } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { codeReader } from "../../core/queries/flat/code";
import { flatClass, type FlatMember } from "../../core/queries/flat/flatClass";
import { useAnalysis } from "../analysis/store";
import { IconButton } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { showFlatClass } from "../view/actions";
import { useWorkspace } from "../workspace/store";
import { Members, Remarks } from "./Members";
import "./FlatView.css";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
}

function matches({ name, definitions }: FlatMember, wanted: string): boolean {
  return (
    name.toLowerCase().includes(wanted) ||
    definitions.some(({ nested }) => nested?.members.some((inner) => matches(inner, wanted)))
  );
}

/** The class written out as one, to read. */
export default function FlatView({ classes, info }: Props): ReactNode {
  const files = useAnalysis((state) => state.files);
  const dependencies = useWorkspace((state) => state.dependencies);
  const flat = useMemo(() => {
    const codeOf = codeReader(
      (file, isInProject) =>
        (isInProject ? files : dependencies).find(({ path }) => path === file)?.text ?? null,
    );
    return flatClass(classes, info, codeOf);
  }, [classes, info, files, dependencies]);
  const [filter, setFilter] = useState("");
  const wanted = filter.trim().toLowerCase();
  const shown = flat.members.filter((member) => matches(member, wanted));
  const close = (): void => showFlatClass(false);
  return (
    <Dialog name="Flat class" onClose={close}>
      <div className="flat">
        <div className="flat-header">
          <h2>{info.label}, written out as one</h2>
          <input
            className="text-field"
            aria-label="Filter by name"
            placeholder="Filter by name"
            autoComplete="off"
            spellCheck={false}
            value={filter}
            onChange={(event) => setFilter(event.target.value)}
          />
          <IconButton
            icon={X}
            label="Close the flat class"
            onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}
          />
        </div>
        <div className="flat-body" role="group" aria-label="Definitions" tabIndex={0}>
          <Remarks flat={flat} />
          <Members classes={classes} flat={flat} shown={shown} />
          {shown.length === 0 && info.mro && (
            <p className="quiet">
              {wanted ? "No name matches." : "It has no names but those of object."}
            </p>
          )}
        </div>
      </div>
    </Dialog>
  );
}
