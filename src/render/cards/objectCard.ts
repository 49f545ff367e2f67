import { classOf, type ClassMap } from "../../core/model/classes";
import type { ObjectState, OwnValue } from "../../core/model/objects";
import type { GraphNode, Seat } from "../layout/graph";
import { CARD, sectionsOf, type Sections } from "./metrics";
import { textWidth, truncate } from "./text";

/** All have one width, so that a new value moves no other card. */
const OBJECT_WIDTH = 168;
const MOST_ROWS = 6;
const ROOM = OBJECT_WIDTH - 2 * CARD.sidePadding;

interface Line {
  label: string;
  detail: string;
}

export interface ObjectCard extends GraphNode {
  object: ObjectState;
  title: Line;
  rows: (Line & { name: string; full: string })[];
  /** What stands under the rows, if anything. */
  note: string;
  sections: Sections;
}

/** Apart from the ids of classes, which have no spaces at their start. */
export function objectNodeId(id: string): string {
  return ` object ${id}`;
}

function lineOf(name: string, rest: string): Line {
  const label = truncate(name, ROOM, CARD.rowSize);
  const detail = truncate(rest, ROOM - textWidth(label, CARD.rowSize), CARD.rowSize);
  return { label, detail: /^[ =:]*…$/.test(detail) ? "" : detail };
}

function rowOf({ name, text, uncertain }: OwnValue, heldName?: string): ObjectCard["rows"][number] {
  const value = heldName === undefined ? ` = ${text ?? "?"}` : ` → ${heldName}`;
  const full = `${name}${value}${uncertain ? " (set on some paths only)" : ""}`;
  return { name, full, ...lineOf(uncertain ? `${name}?` : name, value) };
}

function noteOn({ doubt }: ObjectState, hidden: number): string {
  if (hidden > 0) return `+${hidden} more${doubt ? ", not certain" : ""}`;
  if (!doubt) return "";
  return doubt.kind === "object-partly-read" ? "may have more" : "may have changed";
}

export function measureObjects(classes: ClassMap, objects: readonly ObjectState[]): ObjectCard[] {
  const names = new Map(objects.map(({ id, name }) => [id, name]));
  return objects.map((object) => {
    const { attributes, classId } = object;
    const rows = attributes
      .slice(0, attributes.length > MOST_ROWS + 1 ? MOST_ROWS : undefined)
      .map((value) => rowOf(value, names.get(value.object ?? "")));
    const hidden = attributes.length - rows.length;
    const note = noteOn(object, hidden);
    const sections = sectionsOf({ header: 1, note: 0, body: rows.length + Number(note !== "") });
    return {
      id: objectNodeId(object.id),
      width: OBJECT_WIDTH,
      height: sections.height,
      sections,
      object,
      title: lineOf(object.name, `: ${classOf(classes, classId).label}`),
      rows,
      note,
    };
  });
}

/** A seat for each object, as tall as the tallest of its states, in order of first appearance. */
export function seatsFor(
  classes: ClassMap,
  states: readonly ObjectState[],
  present: readonly ObjectCard[],
): Seat[] {
  const taken = new Map(present.map(({ id, height }) => [id, height]));
  const seats = new Map<string, Seat>();
  for (const { id, width, height, object } of [...measureObjects(classes, states), ...present]) {
    const seat = seats.get(id) ?? {
      id,
      width,
      height,
      near: object.classId,
      taken: taken.get(id) ?? null,
    };
    seats.set(id, { ...seat, height: Math.max(seat.height, height) });
  }
  return [...seats.values()];
}
