import { Search } from "lucide-react";
import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Match } from "../../core/queries/find/search";
import { Dialog } from "../controls/Dialog";
import { VirtualList } from "../controls/lists/VirtualList";
import "./Picker.css";

const ROW_HEIGHT = 32;
const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
};

export interface Row {
  icon: ReactNode;
  /** The text that the match's indexes count in. */
  name: string;
  detail: string;
}

interface Props<Item> {
  name: string;
  placeholder: string;
  find: (typed: string) => Match<Item>[];
  rowOf: (item: Item) => Row;
  onChoose: (item: Item) => void;
  onClose: () => void;
}

function Marked({ text, indexes }: { text: string; indexes: readonly number[] }): ReactNode {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const index of indexes.filter((one) => one >= 0).toSorted((a, b) => a - b)) {
    parts.push(text.slice(done, index), <mark key={index}>{text[index]}</mark>);
    done = index + 1;
  }
  return <code>{[...parts, text.slice(done)]}</code>;
}

/** A dialog in which one types to narrow a list, and chooses from it. */
export function Picker<Item>(props: Props<Item>): ReactNode {
  const { name, placeholder, find, rowOf, onChoose, onClose } = props;
  const id = useId();
  const [{ typed, current }, setState] = useState({ typed: "", current: 0 });
  const matches = useMemo(() => find(typed), [find, typed]);
  const choose = (from: Element, match: Match<Item> | undefined): void => {
    if (!match) return;
    from.closest("dialog")?.close();
    onChoose(match.item);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (event.key === "Enter") choose(event.currentTarget, matches[current]);
    else if (step === undefined) return;
    else setState({ typed, current: Math.max(0, Math.min(matches.length - 1, current + step)) });
    event.preventDefault();
  };
  return (
    <Dialog name={name} onClose={onClose}>
      <label className="picker-field">
        <Search size={16} aria-hidden />
        <input
          role="combobox"
          aria-label={name}
          aria-expanded
          aria-controls={id}
          aria-activedescendant={matches[current] && `${id}-${current}`}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setState({ typed: target.value, current: 0 })}
          onKeyDown={onKeyDown}
        />
        <kbd>Esc</kbd>
      </label>
      <VirtualList
        key={typed}
        id={id}
        className="picker-list"
        role="listbox"
        aria-label="Matches"
        items={matches}
        rowHeight={ROW_HEIGHT}
        current={current}
      >
        {(match, index) => {
          const row = rowOf(match.item);
          return (
            <div
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === current}
              aria-setsize={matches.length}
              aria-posinset={index + 1}
              onClick={({ currentTarget }) => choose(currentTarget, match)}
            >
              {row.icon}
              <Marked text={row.name} indexes={match.indexes} />
              <small>{row.detail}</small>
            </div>
          );
        }}
      </VirtualList>
      {matches.length === 0 && (
        <p className="picker-empty" role="status">
          Nothing matches.
        </p>
      )}
    </Dialog>
  );
}
