import type { Question, QuestionKind } from "../types";
import { Dice } from "./dice";
import { familyOf } from "./family";
import { MOST_LINES, WRITERS, type Crux } from "./programs";
import { THEMES } from "./themes";

export interface Level {
  title: string;
  point: string;
  crux: Crux;
  kinds: readonly QuestionKind[];
  /** As `familyOf` reads them. */
  shapes: readonly string[];
}

const DIAMONDS = [
  "R A:R B:R P:AB",
  "R A:R a:A B:R P:aB",
  "R A:R B:R C:R P:ABC",
  "R A:R B:R J:AB P:J",
];

export const LEVELS: readonly Level[] = [
  {
    title: "One parent",
    point: "Python searches a class, then its parent, and stops at the first match.",
    crux: "overriding",
    kinds: ["order", "owner", "chain", "instance"],
    shapes: ["R A:R P:A", "R A:R a:A P:a", "R A:R B:R P:A", "R A:R a:A B:R P:a", "R A:R a:A P:A"],
  },
  {
    title: "Several parents",
    point: "Unrelated parents are searched from left to right, each with its own ancestors.",
    crux: "overriding",
    kinds: ["order", "owner", "chain", "instance"],
    shapes: ["R A B P:ABR", "R A a:A P:aR", "R A:R B P:AB", "R A:R B b:B P:Ab", "R A B J:AR P:JB"],
  },
  {
    title: "Diamonds",
    point: "A shared ancestor waits for every class that inherits from it.",
    crux: "c3",
    kinds: ["order", "owner"],
    shapes: [...DIAMONDS, "R A:R a:A B:R b:B P:ab", "R A:R B:R C P:ABC"],
  },
  {
    title: "Where super() goes",
    point: "super() follows the order of the instance’s class. A call by name does not.",
    crux: "siblings",
    kinds: ["chain", "instance"],
    shapes: DIAMONDS,
  },
  {
    title: "Orders that clash",
    point: "A class precedes its parents, and its parents keep their order. Both must hold.",
    crux: "c3",
    kinds: ["accepts"],
    shapes: [
      "R A:R B:R P:ABR",
      "R A:R a:A P:aR",
      "R A:R a:A B:R P:aAB",
      "A B J:AB K:AB P:JK",
      "R A:R B:R J:AB K:AB P:JK",
      "R A:R B:R J:AB P:JA",
      "A B C J:AB K:BC P:JKA",
    ],
  },
  {
    title: "Stacked diamonds",
    point: "Where diamonds overlap, only the merge gives the order.",
    crux: "c3",
    kinds: ["order", "owner", "chain", "accepts", "instance"],
    shapes: [
      "R A:R B:R J:AB K:J L:J P:KL",
      "R A:R B:R C:R J:AB K:BC P:JK",
      "R A:R B:R J:AB a:A P:Ja",
      "R A:R B:R C:R J:AB K:AC P:JKB",
      "R A:R B:R a:A J:AB K:aB P:JK",
      "R A:R B:R C:R J:AB P:JCB",
    ],
  },
];

const MOST_TRIES = 5000;

/** `level` is an index of `LEVELS`. Seeds that follow each other take its kinds in turn. */
export function questionAt(level: number, seed: number): Question {
  const plan = LEVELS[level];
  const kind = plan?.kinds[(seed >>> 0) % plan.kinds.length];
  if (!plan || !kind) throw new Error(`There is no level ${level}.`);
  const dice = new Dice(Math.imul(seed, LEVELS.length) + level);
  const theme = dice.pick(THEMES);
  const isRejected = kind === "accepts" && dice.oneIn(2);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const family = familyOf(dice.pick(plan.shapes), theme, dice);
    if (!family || (family.subject.order.length === 0) !== isRejected) continue;
    const draft = WRITERS[kind](family, plan.crux, dice);
    if (draft && draft.code.trimEnd().split("\n").length <= MOST_LINES)
      return { kind, classId: `main.${family.subject.name}`, ...draft };
  }
  throw new Error(`No program of level ${level} turns on its point.`);
}
