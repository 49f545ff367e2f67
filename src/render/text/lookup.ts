import { locationOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import type { Relation } from "../../core/model/facts";
import type { PythonVersion } from "../../core/model/source";
import type { CallChain, ChainEntry } from "../../core/queries/calls/chain";
import { tellApartFor } from "../../core/queries/find/namesakes";
import { answerLookup } from "../../core/queries/lookup/answer";
import type { Definition } from "../../core/queries/lookup/owners";
import { doubtLines, indent, printBlocks } from "./terminal";

const CUTS = {
  endless: "Cut here: the chain never ends.",
  huge: "Cut here: the chain is too long.",
};
const DEEPEST_INDENT = 12;

export function definitionText({ owner, attribute }: Definition): string {
  const location = locationOf(owner, attribute);
  return `${owner.label}.${attribute.name}${location ? `  ${location}` : ""}`;
}

function entryLines(entry: ChainEntry): string[] {
  const notes = [
    entry.sideways && "sideways, to a sibling",
    entry.conditional && "on some paths only",
    entry.repeated && "runs again",
  ].filter(Boolean);
  const line = definitionText(entry) + (notes.length > 0 ? `  (${notes.join("; ")})` : "");
  return indent([line], Math.min(entry.depth, DEEPEST_INDENT));
}

export function chainLines({ entries, skipped, deadEnds, cut, mayGoOn }: CallChain): string[] {
  const unused = skipped.filter(({ owner }) => owner.module !== "builtins");
  return [
    mayGoOn ? "As far as is known, a call enters:" : "A call enters:",
    ...indent(entries.flatMap(entryLines)),
    ...(cut ? [CUTS[cut]] : []),
    ...deadEnds.map(
      ({ index }) =>
        `The call in ${entries[index]?.owner.label} finds ${mayGoOn ? "no known definition" : "nothing: AttributeError"}.`,
    ),
    ...(unused.length > 0 && !cut
      ? [
          mayGoOn ? "It is not seen to reach:" : "It does not reach:",
          ...indent(unused.map(definitionText)),
        ]
      : []),
  ];
}

/** For each class: the steps that find the attribute on an instance, and what a call of it runs. */
export function lookupReport(
  all: ClassMap,
  subjects: readonly ClassInfo[],
  attribute: string,
  python: PythonVersion,
  relations?: readonly Relation[],
): string {
  const blocks = subjects.map((subject) => {
    const [classes, info] = tellApartFor(all, subject);
    const { trace, chain, doubts } = answerLookup(classes, info.id, attribute, "instance", {
      python,
      relations,
    });
    const { text, otherwise } = trace.result;
    return [
      `${info.qualifier ? info.label : info.qualname}().${attribute}`,
      ...indent([
        ...trace.steps.map((step, index) => `${index + 1}. ${step.text}`),
        text,
        ...(otherwise ? [`${otherwise.when}: ${otherwise.text}`] : []),
        ...doubtLines(trace.doubts),
        ...(chain && trace.result.kind !== "getattr" ? chainLines(chain) : []),
        ...doubtLines(doubts.slice(trace.doubts.length)),
      ]),
    ];
  });
  return printBlocks(blocks.length > 0 ? blocks : [["No classes found."]]);
}
