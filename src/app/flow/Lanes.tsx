import type { ReactNode } from "react";
import { textWidth } from "../../render/cards/text";
import { busyLanes, type FlowLine } from "../../render/flow/lines";
import type { FlowOutline } from "../../render/flow/outline";

/** The share of the room that the lanes may take with their names, and with their numbers. */
const SHARES = { names: 0.45, numbers: 0.3 };
const WIDTHS = { number: 17, idle: 5, padding: 8 };
/** The middle of a row's first line of text. */
const MIDDLE = 12;

interface Lane {
  name: string;
  /** Its name or its number, or nothing for an idle lane where room is short. */
  head: string;
  x: number;
  width: number;
  isIdle: boolean;
}

export function placeLanes(
  { lanes }: FlowOutline,
  lines: readonly FlowLine[],
  room: number,
): Lane[] {
  const used = new Set(lines.map(({ node }) => node.lane));
  const named = (label: string): number => textWidth(label, 12) + WIDTHS.padding;
  const hasNames = lanes.reduce((sum, { label }) => sum + named(label), 0) <= room * SHARES.names;
  const isCrowded = !hasNames && lanes.length * WIDTHS.number > room * SHARES.numbers;
  let left = 0;
  return lanes.map(({ label }, index) => {
    const isIdle = !used.has(index);
    const [head, width] = hasNames
      ? [label, named(label)]
      : isIdle && isCrowded
        ? ["", WIDTHS.idle]
        : [String(index + 1), WIDTHS.number];
    left += width;
    return { name: label, head, x: Math.round(left - width / 2), width, isIdle };
  });
}

export function LaneHeads({ lanes, lit }: { lanes: Lane[]; lit: number | null }): ReactNode {
  return (
    <div className="flow-lane-heads" aria-hidden>
      {lanes.map(({ name, head, width, isIdle }, index) => (
        <span
          key={index}
          title={name}
          style={{ width }}
          data-idle={isIdle}
          data-lit={index === lit}
        >
          {head}
        </span>
      ))}
    </div>
  );
}

interface Props {
  lanes: Lane[];
  line: FlowLine;
  next: FlowLine | undefined;
}

/** One row of the picture. It grows with the row, whose words may wrap. */
export function LaneSlice({ lanes, line, next }: Props): ReactNode {
  const { kind, lane, doubts } = line.node;
  const xOf = (index: number | null): number | undefined => lanes[index ?? -1]?.x;
  const [from, to] = [xOf(line.from), xOf(lane)];
  const bars = (of: FlowLine | undefined, y1: number, y2: number | string): ReactNode =>
    busyLanes(of).map((busy) => (
      <line key={busy} className="flow-busy" x1={xOf(busy)} x2={xOf(busy)} y1={y1} y2={y2} />
    ));
  const way = from === undefined || to === undefined ? 0 : Math.sign(to - from);
  return (
    <span
      className="flow-lanes"
      style={{ width: lanes.reduce((sum, { width }) => sum + width, 0) }}
      data-doubt={doubts.length > 0}
    >
      <svg aria-hidden>
        <path className="flow-rails" d={lanes.map(({ x }) => `M${x} 0v999`).join("")} />
        {bars(line, 0, MIDDLE)}
        {bars(next, MIDDLE, "100%")}
        {to !== undefined && kind === "skipped" && (
          <path className="flow-cross" d={`M${to - 4} ${MIDDLE - 4}l8 8m0-8l-8 8`} />
        )}
        {to !== undefined && kind === "step" && (
          <>
            {way !== 0 && (
              <>
                <path className="flow-move" d={`M${from} ${MIDDLE}H${to - 8 * way}`} />
                <path className="flow-tip" d={`M${to - 4 * way} ${MIDDLE}l${-6 * way} -3.5v7z`} />
              </>
            )}
            <circle cx={to} cy={MIDDLE} r={3.5} />
          </>
        )}
      </svg>
    </span>
  );
}
