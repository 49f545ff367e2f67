import { locationOf } from "../../core/model/classes";
import { doubtsOf, flowRows, type FlowRow } from "../../core/queries/flow/rows";
import type { Flow, FlowStep } from "../../core/queries/flow/types";
import { qualified } from "../../core/queries/lookup/results";
import { doubtLines, printBlocks } from "./terminal";

function callText({ attribute, via, definition, doubts }: FlowStep, isRoot: boolean): string {
  const nothing = doubts.length > 0 ? "cannot tell" : "nothing: AttributeError";
  if (isRoot) return definition ? qualified(definition) : `${attribute} → ${nothing}`;
  if (via === "super" || via === "parent")
    return `${via} → ${definition ? qualified(definition) : `${attribute}: ${nothing}`}`;
  const name =
    via !== "computed"
      ? `self.${attribute}`
      : definition
        ? attribute
        : `getattr(self, ${attribute})`;
  return `${name} → ${definition?.owner.label ?? nothing}`;
}

function notesOn(step: FlowStep): string[] {
  const { via, isSetter, isValue, conditional, recursive, repeated, neverRuns, doubts } = step;
  return [
    via === "property" && (isSetter ? "setter" : "property"),
    isValue ? "taken as a value" : conditional && via !== "computed" && "on some paths",
    recursive ? "recursion" : repeated && "see above",
    !repeated && neverRuns.length > 0 && `never runs: ${neverRuns.map(qualified).join(", ")}`,
    doubts.length > 0 && "not certain",
  ].filter((note) => note !== false);
}

function rowText(row: FlowRow): string {
  const rails = row.isLast.slice(0, -1).map((isLast) => (isLast ? "  " : "│ "));
  const lead = row.depth === 0 ? "" : rails.join("") + (row.isLast.at(-1) ? "└ " : "├ ");
  if (row.kind === "choice") return `${lead}one of, by ${row.chosenBy}:`;
  const { definition, decorators } = row.step;
  const notes = notesOn(row.step);
  const parts = [
    callText(row.step, row.depth === 0),
    definition && locationOf(definition.owner, definition.attribute),
    ...decorators.map((text) => `@${text}`),
    notes.length > 0 && `(${notes.join("; ")})`,
  ];
  return lead + parts.filter(Boolean).join("  ");
}

/** For each class, the tree of all that one call runs on an instance. */
export function flowReport(flows: readonly Flow[], name: string): string {
  const blocks = flows.map(({ info, root }) => [
    `${info.qualifier ? info.label : info.qualname}().${name}()`,
    ...flowRows(root).map(rowText),
    ...doubtLines(doubtsOf(root)),
  ]);
  return printBlocks(blocks.length > 0 ? blocks : [[`No class has a method named ${name}.`]]);
}
