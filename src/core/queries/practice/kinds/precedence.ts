import { classOf, type ClassId, type ClassInfo, type ClassMap } from "../../../model/classes";
import { whyBefore, type Demand } from "../../orders/demands";

/** The demands as one clause, for a sentence that goes on. */
export function demandsClause(classes: ClassMap, demands: readonly Demand[]): string {
  const clauses = demands.map(({ kind, before, after, by }) => {
    const [first, second, author] = [before, after, by].map((id) => classOf(classes, id).label);
    if (kind === "inherits") return `${first} inherits from ${second}`;
    return `${author}${kind === "lists" ? " lists" : "’s order has"} ${first} before ${second}`;
  });
  return [clauses.slice(0, -1).join(", "), clauses.at(-1)].filter(Boolean).join(", and ");
}

/** A clause on why the order of `info` has `first` before `second`. */
export function precedence(
  classes: ClassMap,
  info: ClassInfo,
  first: ClassId,
  second: ClassId,
): string {
  const claim = `${classOf(classes, first).label} comes before ${classOf(classes, second).label}`;
  if (info.classic) return `${claim}, because a classic class is searched depth-first`;
  const demands = whyBefore(classes, info, first, second);
  return demands
    ? `${claim}, because ${demandsClause(classes, demands)}`
    : `${claim}, because the merge takes the leftmost class that need not wait`;
}
