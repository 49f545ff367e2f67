import { classOf, OBJECT_ID, type ClassId, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import { labelsAmong } from "../find/namesakes";
import { matchClasses, type Matching } from "./match";
import type { CallShift, CauseKind, Change, Phrase, Sides } from "./types";

/** What a cause's sentence is filled in with. */
export interface Subjects {
  /** One class by name, or a count. */
  classes: Phrase[];
  names: Phrase[];
  isOneClass: boolean;
  isOneName: boolean;
}

/** What one change shows. Findings of one kind and key have one cause. */
export interface Finding {
  kind: CauseKind;
  key: unknown[];
  change: Change;
  doubts: Doubt[];
  word(subjects: Subjects): Phrase[];
}

type ChangeOf<Kind> = Extract<Change, { kind: Kind }>;

const LONGEST_LIST = 4;

export function code(text: string): Phrase {
  return { code: text };
}

/** As `listed`, with each name as code. */
export function codeList(names: readonly string[]): Phrase[] {
  const parts = names.map(code);
  const cut = LONGEST_LIST - 1;
  if (parts.length > LONGEST_LIST) parts.splice(cut, Infinity, `${names.length - cut} more`);
  return parts.flatMap((part, index) =>
    index === 0 ? [part] : [index === parts.length - 1 ? " and " : ", ", part],
  );
}

export class Findings {
  private readonly matching: Matching;

  constructor(private readonly classes: Sides<ClassMap>) {
    this.matching = matchClasses(classes.before, classes.after);
  }

  of(change: Change): Finding[] {
    const finding = (kind: CauseKind, key: unknown[], word: Finding["word"]): Finding => ({
      kind,
      key,
      word,
      change,
      doubts: change.doubts,
    });
    switch (change.kind) {
      case "added":
      case "removed": {
        const what = change.kind === "added" ? "new" : "gone";
        return [
          finding(change.kind, [], (it) => [...it.classes, it.isOneClass ? " is " : " are ", what]),
        ];
      }
      case "fails": {
        const { after: message } = change;
        const verb = (it: Subjects): string => (it.isOneClass ? "fails" : "fail");
        if (message === null)
          return [finding("mended", [], (it) => [...it.classes, ` no longer ${verb(it)}`])];
        const text = code(message.replace(/\s*\n\s*/g, " "));
        return [finding("fails", [message], (it) => [...it.classes, ` now ${verb(it)}: `, text])];
      }
      case "order":
        return [finding("order", ...this.order(change))];
      case "owner":
        return [finding(...this.owner(change)), ...(change.after ? this.stops(change) : [])];
      case "chain": {
        const shifts = [...this.stops(change), ...this.starts(change)];
        return shifts.length > 0 ? shifts : [finding("chain", ...this.chain(change))];
      }
      case "value": {
        const { owner, attribute, before, after } = change;
        const how =
          before === after ? [" changed"] : [" changed from ", code(before), " to ", code(after)];
        const name = code(`${this.name("after", owner)}.${attribute}`);
        return [
          finding("value", [owner, attribute], (it) => [name, ...how, " in ", ...it.classes]),
        ];
      }
    }
  }

  private name(side: keyof Sides<unknown>, id: ClassId): string {
    return classOf(this.classes[side], id).qualname.replace(/^.*<locals>\./, "");
  }

  /** Names for one sentence, which say more where two classes share one. */
  private names({ before, after }: Sides<readonly ClassId[]>): Sides<string[]> {
    const shared = (id: ClassId): ClassId => this.matching.get(id) ?? `-${id}`;
    const among = new Map([
      ...before.map(
        (id) => [shared(id), { ...classOf(this.classes.before, id), id: shared(id) }] as const,
      ),
      ...after.map((id) => [id, classOf(this.classes.after, id)] as const),
    ]);
    const labels = labelsAmong(among, [...among.keys()]);
    const nameOf = (id: ClassId): string => labels.get(id) ?? classOf(among, id).name;
    return { before: before.map(shared).map(nameOf), after: after.map(nameOf) };
  }

  private owner({
    attribute,
    before,
    after,
  }: ChangeOf<"owner">): [CauseKind, unknown[], Finding["word"]] {
    const word: Finding["word"] = (it) => {
      const names = this.names({ before: before ? [before] : [], after: after ? [after] : [] });
      const [from, to] = [codeList(names.before), codeList(names.after)];
      const is = it.isOneName ? " is" : " are";
      const of = (owners: string[]): Phrase[] =>
        it.isOneName
          ? [code(`${owners[0]}.${attribute}`)]
          : [...it.names, " of ", ...codeList(owners)];
      if (!after) return [...of(names.before), `${is} gone from `, ...it.classes];
      if (!before) return [...of(names.after), `${is} new in `, ...it.classes];
      return [...it.names, " moved from ", ...from, " to ", ...to, " in ", ...it.classes];
    };
    return [!after ? "lost" : !before ? "gained" : "moved", [before, after, attribute], word];
  }

  private stops(change: ChangeOf<"owner" | "chain">): Finding[] {
    return this.shifted(change, "stops", change.shift.stopped);
  }

  private starts(change: ChangeOf<"chain">): Finding[] {
    return this.shifted(change, "starts", change.shift.started);
  }

  /** The methods of `object` do too little to be missed. */
  private shifted(
    change: Change & { attribute: string; shift: CallShift },
    kind: "stops" | "starts",
    owners: readonly ClassId[],
  ): Finding[] {
    const [side, verb] =
      kind === "stops" ? (["before", "no longer"] as const) : (["after", "now"] as const);
    return owners
      .filter((id) => id !== OBJECT_ID)
      .map((id) => ({
        kind,
        key: [id, change.attribute],
        change,
        doubts: change.shift.doubts,
        word: (it) => [
          code(`${this.name(side, id)}.${change.attribute}`),
          ` ${verb} runs in `,
          ...it.classes,
        ],
      }));
  }

  private chain(change: ChangeOf<"chain">): [unknown[], Finding["word"]] {
    const word: Finding["word"] = (it) => {
      const { before, after } = this.names(change);
      const [was, now] = [code(before.join(" → ")), code(after.join(" → "))];
      return [...it.names, " runs ", now, " instead of ", was, " in ", ...it.classes];
    };
    return [[change.attribute, change.before, change.after], word];
  }

  private order({ before, after }: ChangeOf<"order">): [unknown[], Finding["word"]] {
    const former = before.map((id) => this.matching.get(id));
    const [had, has] = [new Set<ClassId | undefined>(former), new Set<ClassId | undefined>(after)];
    const left = before.filter((_, index) => !has.has(former[index]));
    const joined = after.filter((id) => !had.has(id));
    const [keptBefore, keptAfter] = [
      former.filter((id) => has.has(id)),
      after.filter((id) => had.has(id)),
    ];
    const at = keptAfter.findIndex((id, index) => id !== keptBefore[index]);
    const swapped = [keptAfter[at], keptBefore[at]].filter((id) => id !== undefined);
    const word: Finding["word"] = (it) => {
      const names = this.names({ before: left, after: [...swapped, ...joined] });
      const [first, second] = names.after.splice(0, swapped.length);
      const clauses: Phrase[][] = [];
      if (first && second) clauses.push([code(first), " now comes before ", code(second)]);
      if (joined.length > 0) clauses.push([...codeList(names.after), " came in"]);
      if (left.length > 0) clauses.push([...codeList(names.before), " dropped out"]);
      const said = clauses.flatMap((clause, index) => (index > 0 ? ["; ", ...clause] : clause));
      return ["The order of ", ...it.classes, " changed: ", ...said];
    };
    return [[left, joined, swapped], word];
  }
}
