import { classOf, isCertain, type Attribute } from "../../core/model/classes";
import { detailOf } from "../cards/classCard";
import type { ObjectCard } from "../cards/objectCard";
import { oneLine } from "../figure/characters";
import { drawnOrders, type DrawnOrder } from "../figure/drawnOrders";
import type { Figure } from "../figure/figure";
import { lookOf, LOOKS, type LineKind, type Look } from "../figure/looks";
import { entry } from "../layout/graph";
import { UNKNOWN_PART } from "../layout/links";
import { ORDER_NAMES } from "../layout/marks";

// A figure without its coordinates. Every text in it is raw, for each format to escape.

export interface Member {
  /** Without the brackets of a method, which are syntax in some formats. */
  text: string;
  isMethod: boolean;
}

export interface OutlineNode {
  /** Unique, and safe as an identifier in every format. */
  key: string;
  title: string;
  look: Look;
  /** Its status, and its place in each order. Never the user's own text. */
  tags: string[];
  members: Member[];
  /** Why the class statement fails. */
  failure?: string;
  doc?: string;
}

export interface OutlineLine {
  kind: LineKind;
  from: string;
  to: string;
  label: string;
}

export interface Outline {
  nodes: OutlineNode[];
  lines: OutlineLine[];
}

type Unkeyed = Omit<OutlineNode, "key"> & { id: string };

const STATUS_TAGS = { sound: "", failed: "fails", uncertain: "not certain", unknown: "not found" };
/** There is no legend, so the lines that UML has no shape for say what they are. */
const LINE_WORDS: Partial<Record<LineKind, string>> = {
  metaclass: "metaclass",
  virtual: "registered",
  delegates: "delegates to",
  instance: "instance of",
};
const LONGEST_KEY = 40;

function memberOf(attribute: Attribute): Member {
  const detail = detailOf(attribute);
  const isMethod = detail === "()";
  return { text: (attribute.writtenName ?? attribute.name) + (isMethod ? "" : detail), isMethod };
}

function orderTags(id: string, orders: readonly DrawnOrder[], certain: boolean): string[] {
  return orders.flatMap(({ kind, reached, stop }) => {
    const position = reached.indexOf(id);
    if (position < 0) return [];
    const doubt = certain || position === 0 ? "" : "?";
    const end = stop?.owner.id === id ? ` ${certain ? "stops" : "may stop"} here` : "";
    return `${ORDER_NAMES[kind]} ${position + 1}${doubt}${end}`;
  });
}

function classNodes(figure: Figure): Unkeyed[] {
  const { classes, cards, selected } = figure;
  const orders = drawnOrders(classes, figure);
  const certain = !selected || isCertain(selected);

  return cards.map((card) => {
    const { id, name, status } = card;
    const info = classOf(classes, id);
    const title = name.trim() ? name : JSON.stringify(name);
    const isListed = info.origin === "source" || card.rows.length > 0;
    return {
      id,
      title: info.qualifier ? `${title} (${info.qualifier})` : title,
      look: lookOf(card, id === selected?.id),
      tags: [
        card.isAbstract ? "abstract" : "",
        info.classic ? "classic" : "",
        STATUS_TAGS[status],
        ...orderTags(id, orders, certain),
      ].filter(Boolean),
      members: isListed ? info.attributes.map(memberOf) : [],
      failure: info.error ? oneLine(info.error.message) : undefined,
      doc: info.doc && oneLine(info.doc),
    };
  });
}

function objectNode({ classes }: Figure, { id, object, rows, note }: ObjectCard): Unkeyed {
  const texts = [...rows.map(({ full }) => full), note].filter(Boolean);
  return {
    id,
    title: `${object.name}: ${classOf(classes, object.classId).label}`,
    look: LOOKS.object,
    tags: ["object"],
    members: texts.map((text) => ({ text, isMethod: false })),
  };
}

/** The number keeps it apart from namesakes and from keywords, and the name keeps it readable. */
function keyOf(title: string, index: number): string {
  const word = /[A-Za-z][A-Za-z\d]*/.exec(title)?.[0].slice(0, LONGEST_KEY);
  return `c${index + 1}${word ? `_${word}` : ""}`;
}

export function outlineOf(figure: Figure): Outline {
  const part = { title: UNKNOWN_PART.text, look: LOOKS.unknown, tags: [], members: [] };
  const nodes = [
    ...classNodes(figure),
    ...figure.objectCards.map((card) => objectNode(figure, card)),
    ...figure.unknownParts.map(({ id }): Unkeyed => ({ id, ...part })),
  ].map((node, index) => ({ ...node, key: keyOf(node.title, index) }));
  const keys = new Map(nodes.map(({ id, key }) => [id, key]));
  const { edges, links = [] } = figure.graph;
  const lines = [...edges, ...links].flatMap(({ kind, from, to, label }) => {
    if (kind === "anchor") return [];
    const words = [LINE_WORDS[kind], label].filter(Boolean).join(" ");
    return { kind, from: entry(keys, from), to: entry(keys, to), label: words };
  });
  return { nodes, lines };
}
