import { CALL_SENTENCES, type CallDoubt } from "./doubts/calls";
import { CHANGE_SENTENCES, type ChangeDoubt } from "./doubts/changes";
import { CLASS_SENTENCES, type ClassDoubt } from "./doubts/classes";
import { LOOKUP_SENTENCES, type LookupDoubt } from "./doubts/lookups";
import { TRAIT_SENTENCES, type TraitDoubt } from "./doubts/traits";
import { word, type Wording } from "./doubts/wording";

/** One thing that could change an answer. It is plain data, and gets its words only when shown. */
export type Doubt = ClassDoubt | LookupDoubt | CallDoubt | ChangeDoubt | TraitDoubt;

const SENTENCES: Wording<Doubt> = {
  ...CLASS_SENTENCES,
  ...LOOKUP_SENTENCES,
  ...CALL_SENTENCES,
  ...CHANGE_SENTENCES,
  ...TRAIT_SENTENCES,
};

/** One whole sentence. */
export function describeDoubt(doubt: Doubt): string {
  return word(SENTENCES, doubt);
}

/** The sentences as one paragraph. */
export function describeDoubts(doubts: readonly Doubt[]): string {
  return joinCauses(doubts).map(describeDoubt).join(" ");
}

/** Several causes of one change to one name share a sentence. */
function joinCauses(doubts: readonly Doubt[]): Doubt[] {
  const changes = doubts.filter(
    (one) => one.kind === "may-be-set" || one.kind === "may-be-altered",
  );
  return doubts.flatMap((doubt): Doubt[] => {
    const alike = changes.filter(
      ({ kind, subject }) => kind === doubt.kind && subject === doubt.subject,
    );
    const [first] = alike;
    if (!first) return [doubt];
    return first === doubt ? [{ ...first, by: alike.map(({ by }) => by).join(" or ") }] : [];
  });
}

/** The same doubt may arise in several places, so those are left out. */
function identity(doubt: Doubt): string {
  return JSON.stringify({ ...doubt, place: undefined });
}

export function hasDoubt(doubts: readonly Doubt[], doubt: Doubt): boolean {
  const isSame = (other: Doubt): boolean =>
    other.kind === doubt.kind &&
    other.subject === doubt.subject &&
    (other === doubt || identity(other) === identity(doubt));
  return doubts.some(isSame);
}

/** Keeps the first of each. */
export function distinctDoubts(doubts: readonly Doubt[]): Doubt[] {
  const seen = new Set<string>();
  return doubts.filter((doubt) => seen.size < seen.add(identity(doubt)).size);
}
