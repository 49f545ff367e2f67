import { ChevronDown, ChevronUp, GripVertical, X } from "lucide-react";
import { useId, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { IconButton } from "../../controls/Button";

interface Props {
  /** The bases as they are written, which keep their places here while `order` changes. */
  labels: readonly string[];
  order: readonly number[];
  onChange: (order: number[]) => void;
}

const KEY_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

export function BaseSorter({ labels, order, onChange }: Props): ReactNode {
  const hint = useId();
  const [dragged, setDragged] = useState<number | null>(null);
  const move = (base: number, to: number): void => {
    if (to < 0 || to >= order.length || order[to] === base) return;
    const focused = document.activeElement;
    flushSync(() => onChange(order.filter((other) => other !== base).toSpliced(to, 0, base)));
    // An element loses the focus when it is moved in the document.
    if (focused instanceof HTMLElement) focused.focus();
  };
  const onKeyDown = (event: KeyboardEvent, base: number): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    move(base, order.indexOf(base) + step);
  };
  const grab = (event: PointerEvent, base: number): void => {
    event.currentTarget.closest("ol")?.setPointerCapture(event.pointerId);
    setDragged(base);
  };
  const drag = ({ currentTarget, clientY }: PointerEvent): void => {
    if (dragged === null) return;
    const { top, height } = currentTarget.getBoundingClientRect();
    const row = Math.floor(((clientY - top) / height) * order.length);
    move(dragged, Math.max(0, Math.min(order.length - 1, row)));
  };
  return (
    <>
      <p hidden id={hint}>
        Drag a base, or move it with the arrow keys.
      </p>
      <ol
        className="sorter"
        aria-label="Bases"
        onPointerMove={drag}
        onLostPointerCapture={() => setDragged(null)}
      >
        {order.map((base, index) => (
          <li
            key={base}
            data-dragged={base === dragged}
            onKeyDown={(event) => onKeyDown(event, base)}
          >
            <button
              type="button"
              className="sorter-grip"
              aria-describedby={hint}
              title={labels[base]}
              onPointerDown={(event) => grab(event, base)}
            >
              <GripVertical size={15} aria-hidden />
              <code>{labels[base]}</code>
            </button>
            {order.length > 1 && (
              <>
                <IconButton
                  icon={ChevronUp}
                  label="Move up"
                  tabIndex={-1}
                  disabled={index === 0}
                  onClick={() => move(base, index - 1)}
                />
                <IconButton
                  icon={ChevronDown}
                  label="Move down"
                  tabIndex={-1}
                  disabled={index === order.length - 1}
                  onClick={() => move(base, index + 1)}
                />
              </>
            )}
            <IconButton
              icon={X}
              label="Remove this base"
              onClick={() => onChange(order.toSpliced(index, 1))}
            />
          </li>
        ))}
      </ol>
    </>
  );
}
