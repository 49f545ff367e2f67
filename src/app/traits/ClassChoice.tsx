import { Box, ChevronDown } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import type { ClassId } from "../../core/model/classes";
import { fuzzyMatches, type Match } from "../../core/queries/find/search";
import { Picker } from "../find/Picker";

const MOST_IN_A_SELECT = 200;

export interface Choice {
  id: ClassId;
  label: string;
  module: string;
}

interface Props {
  name: string;
  choices: readonly Choice[];
  value: ClassId;
  onChange: (id: ClassId) => void;
}

/** A plain select, unless the classes are so many that one has to search them. */
export function ClassChoice({ name, choices, value, onChange }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const find = useCallback(
    (typed: string): Match<Choice>[] => fuzzyMatches(typed, choices, ({ label }) => label),
    [choices],
  );
  if (choices.length <= MOST_IN_A_SELECT) {
    return (
      <select
        className="text-field"
        aria-label={name}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      >
        {choices.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  const chosen = choices.find(({ id }) => id === value)?.label;
  return (
    <>
      <button
        type="button"
        className="text-field class-choice"
        aria-label={`${name}: ${chosen}`}
        onClick={() => setOpen(true)}
      >
        {chosen} <ChevronDown size={13} aria-hidden />
      </button>
      {isOpen && (
        <Picker
          name={name}
          placeholder="A class"
          find={find}
          rowOf={({ label, module }) => ({
            icon: <Box size={15} aria-hidden />,
            name: label,
            detail: module,
          })}
          onChoose={({ id }) => onChange(id)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
