import { ArrowLeft, Crosshair, ListFilter, X } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { OBJECT_ID, type ClassMap } from "../../core/model/classes";
import { classCount } from "../../core/model/counts";
import { sourceClasses } from "../../core/queries/graph/descendants";
import { classesIn, spansModules } from "../../core/queries/graph/modules";
import { MOST_DRAWN, needsOverview } from "../../core/queries/graph/part";
import { Button, IconButton } from "../controls/Button";
import { usePickers } from "../find/usePickers";
import { focusOn, leaveFocus, setScope } from "../view/actions";
import { useView } from "../view/store";
import "./ScopeBar.css";

/** Up to this many classes are seen at a glance, with no need to narrow them. */
const MOST_WITHOUT_BAR = 24;

function ModuleFilter({ classes }: { classes: ClassMap }): ReactNode {
  const { module, focus } = useView(({ scope }) => scope);
  const [open, setOpen] = useState(false);
  const pickers = usePickers(open);
  return (
    <>
      <Button title="Filter by module" onClick={() => setOpen(true)}>
        <ListFilter size={14} aria-hidden />
        <span>{module ?? "All modules"}</span>
      </Button>
      {module !== undefined && (
        <IconButton icon={X} label="Show all modules" onClick={() => setScope({ focus })} />
      )}
      {open && pickers && <pickers.ModulePicker classes={classes} onClose={() => setOpen(false)} />}
    </>
  );
}

/** Says which classes the graph draws, and leads to fewer or more of them. */
export function ScopeBar({ classes }: { classes: ClassMap }): ReactNode {
  const scope = useView((state) => state.scope);
  const part = useView((state) => state.part);
  const selected = useView(({ classId }) => classId);

  const all = useMemo(() => sourceClasses(classes), [classes]);
  const members = useMemo(() => classesIn(classes, scope.module), [classes, scope.module]);
  const { module, focus } = scope;
  if (all.length <= MOST_WITHOUT_BAR && module === undefined && focus === undefined) return null;

  const count = members.length;
  const isMany = needsOverview(members);
  const isFocused = part !== null && focus !== undefined;
  const subject = focus === OBJECT_ID ? "No relatives" : classes.get(focus ?? "")?.label;
  return (
    <div className="scope-bar">
      {part && (isFocused || isMany) && (
        <Button onClick={leaveFocus}>
          <ArrowLeft size={14} aria-hidden />
          {isMany ? "Families" : "All classes"}
        </Button>
      )}
      <p aria-live="polite">
        {isFocused ? <b>{subject}</b> : <b>{classCount(count)}</b>}
        {isFocused && ` ${classCount(part.ids.size)} shown`}
      </p>

      {!part && count <= MOST_DRAWN && (
        <Button onClick={() => setScope({ module, everything: true })}>Draw all</Button>
      )}
      {part?.familySize !== undefined && !scope.wholeFamily && (
        <Button
          title={`Draw all ${classCount(part.familySize)}, with their bases`}
          onClick={() => setScope({ module, focus, wholeFamily: true })}
        >
          Whole family
        </Button>
      )}
      {part && selected !== null && selected !== focus && (
        <Button
          title="Focus on the selected class and its relatives"
          onClick={() => focusOn(selected)}
        >
          <Crosshair size={14} aria-hidden />
          Focus
        </Button>
      )}
      {spansModules(all) && <ModuleFilter classes={classes} />}
    </div>
  );
}
