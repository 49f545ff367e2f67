import { linearize } from "../../../mro/c3";
import { depthFirst } from "../../../mro/depthFirst";
import type { Dice } from "./dice";
import type { Character, Theme } from "./themes";

export interface Member {
  name: string;
  field: string;
  bases: Member[];
  /** Without `object`. Empty if Python rejects the class. */
  order: Member[];
  depthFirst: Member[];
}

export interface Family {
  theme: Theme;
  members: Member[];
  /** The last member, which the question is about, and the only one that may be rejected. */
  subject: Member;
}

/**
 * A shape such as `R A:R B:R P:AB` gives each class as a letter, with its bases after a colon.
 * R is the theme's root, A to C are traits, a to c their special cases, J to L blends, and P a
 * product. The bases are shuffled; the result is null if that spoils an earlier class.
 */
export function familyOf(shape: string, theme: Theme, dice: Dice): Family | null {
  const [traits, blends] = [dice.shuffled(theme.traits), dice.shuffled(theme.blends)];
  const characterOf = (letter: string): Character | undefined =>
    traits["ABC".indexOf(letter)]?.[0] ??
    traits["abc".indexOf(letter)]?.[1] ??
    blends["JKL".indexOf(letter)] ??
    { R: theme.root, P: dice.pick(theme.products) }[letter];
  const members = new Map<string, Member>();
  let subject: Member | undefined;
  for (const [letter = "", parents = ""] of shape.split(" ").map((entry) => entry.split(":"))) {
    if (subject?.order.length === 0) return null;
    const character = characterOf(letter);
    if (!character) throw new Error(`The shape ${shape} has the unknown letter ${letter}.`);
    const bases = dice.shuffled(parents.split("").flatMap((parent) => members.get(parent) ?? []));
    subject = memberOf(character, bases);
    members.set(letter, subject);
  }
  return subject ? { theme, members: [...members.values()], subject } : null;
}

function memberOf([name, field]: Character, bases: Member[]): Member {
  const member: Member = { name, field, bases, order: [], depthFirst: [] };
  const merged = linearize(bases, ({ order }) => order);
  if (merged.ok) member.order = [member, ...merged.order];
  member.depthFirst = [member, ...depthFirst(bases, (base) => base.depthFirst)];
  return member;
}
