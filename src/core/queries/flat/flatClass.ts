import { groupedBy } from "../../model/append";
import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import { unlistedDoubts } from "../attributes/members";
import { callChain, type CallChain } from "../calls/chain";
import { tellApartFor } from "../find/namesakes";
import { isMethod, lineage, type Definition } from "../lookup/owners";
import type { CodeReader } from "./code";

/**
 * "reached": a call of the winner goes on to it. "hidden": it does not. "unseen": it is not seen to.
 * "declared": its class does not store it, as with a bare annotation or a field that a metaclass takes.
 */
export type Role = "wins" | "reached" | "hidden" | "unseen" | "declared";

export interface FlatDefinition extends Definition {
  role: Role;
  /** It is reached on some paths only. */
  conditional: boolean;
  code: string | null;
  /** For a nested class that is not hidden: that class, written out in turn. */
  nested?: FlatClass;
}

export interface FlatMember {
  name: string;
  /** The winner, those that it reaches in the order of the calls, and then the rest. */
  definitions: [FlatDefinition, ...FlatDefinition[]];
  /** Each thing that could change the winner, its value or what it reaches. */
  doubts: Doubt[];
}

export interface FlatClass {
  info: ClassInfo;
  order: ClassInfo[];
  /** Variables, nested classes and then methods, without those that only `object` has. */
  members: FlatMember[];
  /** Each thing that could change the order, or add names. */
  doubts: Doubt[];
}

export function isCode({ attribute }: Definition): boolean {
  return isMethod(attribute) || attribute.kind === "property";
}

/** It is known from recorded facts, which hold no source. */
export function isRecorded({ origin, source, place }: ClassInfo): boolean {
  return origin === "library" && !source && !place;
}

/** The class written out as one. `around` are the classes that it is nested in. */
export function flatClass(
  all: ClassMap,
  subject: ClassInfo,
  codeOf: CodeReader,
  around: readonly string[] = [],
): FlatClass {
  const [classes, info] = tellApartFor(all, subject);
  const order = lineage(classes, info);
  const path = [...around, info.id];
  const written = order.flatMap((owner) =>
    owner.attributes
      .filter(({ kind }) => kind !== "instance")
      .map((attribute) => ({ owner, attribute })),
  );
  const spellOut = (found: Definition, role: Role, conditional = false): FlatDefinition => {
    const { owner, attribute } = found;
    const inner = role === "wins" || role === "declared" ? nestedIn(classes, found) : undefined;
    const nested = inner && !path.includes(inner.id) && flatClass(all, inner, codeOf, path);
    return { owner, attribute, role, conditional, code: codeOf(found), ...(nested && { nested }) };
  };
  const members = [...groupedBy(written, ({ attribute }) => attribute.name)].flatMap(
    ([name, found]): FlatMember[] => {
      if (found[0]?.owner.id === OBJECT_ID) return [];
      const chain = callChain(classes, info.id, name);
      const [first, ...rest] = rolesOf(found, chain).map((one) => spellOut(...one));
      // What is reached on some paths only is marked as that.
      const doubts = chain.doubts.filter(({ kind }) => kind !== "conditional-call");
      return first ? [{ name, definitions: [first, ...rest], doubts }] : [];
    },
  );
  const rank = ({ definitions: [first] }: FlatMember): number =>
    isCode(first) ? 2 : first.nested ? 1 : 0;
  return {
    info,
    order,
    members: members.sort((a, b) => rank(a) - rank(b)),
    doubts: distinctDoubts(unlistedDoubts(classes, info)),
  };
}

/** Only a class whose statement stands in the owner's body, and not one that a variable holds. */
export function nestedIn(
  classes: ClassMap,
  { owner, attribute }: Definition,
): ClassInfo | undefined {
  const inner = classes.get(attribute.classId ?? "");
  const isInside =
    inner?.module === owner.module && inner.qualname.startsWith(`${owner.qualname}.`);
  return isInside && inner.mro ? inner : undefined;
}

function rolesOf(found: readonly Definition[], chain: CallChain): [Definition, Role, boolean?][] {
  const winner = found.find(({ attribute }) => attribute.stored);
  const entered = groupedBy(chain.entries, ({ owner }) => owner);
  const reached = [...entered.values()].flatMap((entries): [Definition, Role, boolean][] =>
    entries[0] && entries[0].owner !== winner?.owner
      ? [[entries[0], "reached", entries.every(({ conditional }) => conditional)]]
      : [],
  );
  const mayGoOn = chain.mayGoOn && winner && (isCode(winner) || winner.attribute.opaque);
  const rest = found
    .filter((one) => one !== winner && !entered.has(one.owner) && one.owner.id !== OBJECT_ID)
    .map((one): [Definition, Role] => {
      if (!one.attribute.stored) return [one, "declared"];
      return [one, mayGoOn && isCode(one) ? "unseen" : "hidden"];
    });
  return winner ? [[winner, "wins"], ...reached, ...rest] : rest;
}
