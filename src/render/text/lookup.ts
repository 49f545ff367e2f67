import { locationOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { describeDoubt, distinctDoubts } from "../../core/model/doubts";
import type { PythonVersion } from "../../core/model/source";
import { callChain, type CallChain, type ChainEntry } from "../../core/queries/calls/chain";
import type { Definition } from "../../core/queries/lookup/owners";
import { traceLookup } from "../../core/queries/lookup/trace";
import { indent, printBlocks } from "./terminal";

const CUTS = {
  endless: "Cut here: the chain never ends.",
  huge: "Cut here: the chain is too long.",
};
const DEEPEST_INDENT = 12;

function definitionText({ owner, attribute }: Definition): string {
  const location = locationOf(owner, attribute);
  return `${owner.name}.${attribute.name}${location ? `  ${location}` : ""}`;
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

function chainLines({ entries, skipped, deadEnds, cut }: CallChain): string[] {
  if (entries.length === 0) return [];
  const unused = skipped.filter(({ owner }) => owner.module !== "builtins");
  return [
    "A call enters:",
    ...indent(entries.flatMap(entryLines)),
    ...(cut ? [CUTS[cut]] : []),
    ...deadEnds.map(
      ({ index }) => `The call in ${entries[index]?.owner.name} finds nothing: AttributeError.`,
    ),
    ...(unused.length > 0 && !cut
      ? ["It does not reach:", ...indent(unused.map(definitionText))]
      : []),
  ];
}

/** For each class: the steps that find the attribute on an instance, and what a call of it runs. */
export function lookupReport(
  classes: ClassMap,
  subjects: readonly ClassInfo[],
  attribute: string,
  python: PythonVersion,
): string {
  const blocks = subjects.map((info) => {
    const trace = traceLookup(classes, info.id, attribute, "instance", { python });
    const chain = callChain(classes, info.id, trace.name);
    const doubts = distinctDoubts([...trace.doubts, ...chain.doubts]);
    return [
      `${info.qualname}().${attribute}`,
      ...indent([
        ...trace.steps.map(({ text }, index) => `${index + 1}. ${text}`),
        trace.result.text,
        ...(trace.result.otherwise ? [`Until then: ${trace.result.otherwise.text}`] : []),
        ...chainLines(chain),
        ...doubts.map((doubt) => `Not certain: ${describeDoubt(doubt)}`),
      ]),
    ];
  });
  return printBlocks(blocks.length > 0 ? blocks : [["No classes found."]]);
}
