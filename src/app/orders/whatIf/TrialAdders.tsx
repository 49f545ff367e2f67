import { Box, SquareFunction } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { ClassInfo, ClassMap, ClassSource } from "../../../core/model/classes";
import { fuzzyMatches, type Match } from "../../../core/queries/find/search";
import { baseChoices, typedChoice, type BaseChoice } from "../../../core/queries/trial/baseChoices";
import type { Trial } from "../../../core/queries/trial/trial";
import { surroundingsOf } from "../../../core/queries/trial/trialEdit";
import { Picker } from "../../find/Picker";

interface Props {
  classes: ClassMap;
  info: ClassInfo;
  source: ClassSource;
  file: string;
  trial: Trial;
  onChange: (trial: Trial) => void;
}

const LABELS = { base: "Add a base", remove: "Remove a method", rename: "Rename a method" };
type Kind = keyof typeof LABELS;

/** Links that each add one change to the trial, which is chosen in a dialog. */
export function TrialAdders({ classes, info, source, file, trial, onChange }: Props): ReactNode {
  const [open, setOpen] = useState<Kind | null>(null);
  const { bound, methods } = useMemo(() => surroundingsOf(file, source), [file, source]);
  const untouched = methods.filter((name) => !trial.methods.some((one) => one.name === name));
  const kinds: Kind[] = untouched.length > 0 ? ["base", "remove", "rename"] : ["base"];

  const findBases = (typed: string): Match<BaseChoice>[] => {
    const known = baseChoices(classes, info, bound);
    const own = typedChoice(typed, bound);
    const isNew = own && !known.some(({ base }) => base === own.base);
    return [
      ...fuzzyMatches(typed, known, ({ base }) => base),
      ...(isNew ? [{ item: own, indexes: [] }] : []),
    ].filter(({ item }) => !trial.bases.includes(item.base));
  };
  const addBase = ({ base, module }: BaseChoice): void => {
    const others = trial.imports.filter((one) => one.base !== base);
    const imports = module === undefined ? others : [...others, { base, module }];
    onChange({ ...trial, bases: [base, ...trial.bases], imports });
  };
  const addMethod = (name: string): void => {
    const change = open === "rename" ? { name, newName: name } : { name };
    onChange({ ...trial, methods: [...trial.methods, change] });
  };
  return (
    <div className="trial-links">
      {kinds.map((kind) => (
        <button key={kind} type="button" className="link" onClick={() => setOpen(kind)}>
          {LABELS[kind]}
        </button>
      ))}
      {open === "base" && (
        <Picker
          name={LABELS.base}
          placeholder="A class, or a dotted name such as abc.ABC"
          find={findBases}
          rowOf={({ base, detail }) => ({
            icon: <Box size={15} aria-hidden />,
            name: base,
            detail,
          })}
          onChoose={addBase}
          onClose={() => setOpen(null)}
        />
      )}
      {open && open !== "base" && (
        <Picker
          name={LABELS[open]}
          placeholder={`A method of ${info.name}`}
          find={(typed) => fuzzyMatches(typed, untouched, (name) => name)}
          rowOf={(name) => ({ icon: <SquareFunction size={15} aria-hidden />, name, detail: "" })}
          onChoose={addMethod}
          onClose={() => setOpen(null)}
        />
      )}
    </div>
  );
}
