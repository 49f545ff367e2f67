import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Trial } from "../../../core/queries/trial/trial";
import { IconButton } from "../../controls/Button";

interface Props {
  methods: Trial["methods"];
  onChange: (methods: Trial["methods"]) => void;
}

export function MethodChanges({ methods, onChange }: Props): ReactNode {
  return (
    <ul className="sorter" aria-label="Changed methods">
      {methods.map(({ name, newName }, index) => (
        <li key={name}>
          {newName === undefined ? (
            <span className="trial-method">
              <code title={name}>
                <s>{name}</s>
              </code>
              <span className="quiet">removed</span>
            </span>
          ) : (
            <span className="trial-method">
              <code title={name}>{name}</code> →
              <input
                aria-label={`New name of ${name}`}
                value={newName}
                spellCheck={false}
                autoComplete="off"
                autoCapitalize="off"
                autoFocus={newName === name}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) =>
                  onChange(methods.with(index, { name, newName: target.value.trim() }))
                }
              />
            </span>
          )}
          <IconButton
            icon={Undo2}
            label={`Keep ${name}`}
            onClick={() => onChange(methods.toSpliced(index, 1))}
          />
        </li>
      ))}
    </ul>
  );
}
