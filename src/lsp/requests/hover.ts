import type { Hover, TextDocumentPositionParams } from "vscode-languageserver";
import { groupedBy } from "../../core/model/append";
import { classOf, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { withCommas } from "../../core/model/counts";
import { describeDoubts, distinctDoubts, type Doubt } from "../../core/model/doubts";
import { callChain, type ChainEntry } from "../../core/queries/calls/chain";
import { findDefinition, lineage, type Definition } from "../../core/queries/lookup/owners";
import { qualified } from "../../core/queries/lookup/results";
import { effectWords, overridesBelow } from "../../core/queries/overrides/below";
import { caveatsOf } from "../../core/queries/overrides/wording";
import { heirsOf, resolutionsOf, targetAt, type Context, type Target } from "../cursor";
import { rangeOf } from "../positions";

const MOST_ITEMS = 8;

/** Empty ones are left out. */
type Paragraphs = (string | false | null | undefined)[];

function code(name: string): string {
  return name.includes("`") ? prose(name) : `\`${name}\``;
}

/** An underscore inside a word means nothing to Markdown, and some editors show each backslash. */
function prose(text: string): string {
  return text.replace(/[\\`*[\]<&~]|(?<![\p{L}\d_])_+/gu, (marks) => marks.replace(/./g, "\\$&"));
}

function firstFew(items: readonly string[], separator = ", "): string {
  const rest = items.length - MOST_ITEMS;
  const more = rest > 0 ? [`and ${withCommas(rest)} more`] : [];
  return [...items.slice(0, MOST_ITEMS), ...more].join(separator);
}

function labels(classes: readonly ClassInfo[]): string {
  return firstFew(classes.map(({ label }) => code(label)));
}

function doubted(doubts: readonly Doubt[]): string {
  const distinct = distinctDoubts(doubts).slice(0, MOST_ITEMS);
  return distinct.length > 0 ? `Not certain: ${prose(describeDoubts(distinct))}` : "";
}

function aboutClass(classes: ClassMap, info: ClassInfo): Paragraphs {
  const order = lineage(classes, info).map(({ label }) => code(label));
  const metaclass = classes.get(info.metaclass);
  return [
    info.error && `Python cannot create ${code(info.label)}: ${prose(info.error.message)}`,
    info.origin === "unknown"
      ? `${code(info.label)} is unknown, and so is its order.`
      : info.mro && `**MRO:** ${order.join(" → ")}`,
    info.mro && metaclass && metaclass.name !== "type" && `**Metaclass:** ${code(metaclass.label)}`,
    doubted(info.doubts),
  ];
}

function step(entry: ChainEntry): string {
  const notes = [entry.conditional && "on some paths", entry.repeated && "again"].filter(Boolean);
  return code(qualified(entry)) + (notes.length > 0 ? ` (${notes.join(", ")})` : "");
}

/** Its own class's chain, and that of each heir in which other definitions come after it. */
function chainsThrough(classes: ClassMap, { owner, attribute }: Definition): Paragraphs {
  const chains = [owner, ...heirsOf(classes, owner)].flatMap((subject) => {
    const chain = callChain(classes, subject.id, attribute.name);
    const start = chain.entries.findIndex((entry) => entry.owner.id === owner.id);
    const onward = chain.entries
      .slice(start)
      .map((entry) => entry.owner.id)
      .join();
    return start < 0 ? [] : [{ subject, chain, onward }];
  });
  const others = chains.filter(({ onward }) => onward !== chains[0]?.onward);
  const shown = [...chains.slice(0, 1), ...others];
  const groups = [...groupedBy(shown, ({ chain }) => chain.entries.map(step).join(" → "))];
  const lines = groups.map(
    ([steps, group]) => `**Chain for ${labels(group.map(({ subject }) => subject))}:** ${steps}`,
  );
  return [firstFew(lines, "\n\n"), doubted(shown.flatMap(({ chain }) => chain.doubts))];
}

/** What a mixin's definition comes before in its heirs, though its own class does not inherit that. */
function overriddenInHeirs(classes: ClassMap, { owner, attribute }: Definition): string[] {
  const next = heirsOf(classes, owner).flatMap(({ mro }) => {
    const after = mro?.slice(mro.indexOf(owner.id) + 1) ?? [];
    return findDefinition(classes, after, attribute.name) ?? [];
  });
  const beside = next.filter((found) => !owner.mro?.includes(found.owner.id));
  return [...new Set(beside.map((found) => code(qualified(found))))];
}

function aboutAttribute(classes: ClassMap, own: Definition): Paragraphs {
  const { owner, attribute } = own;
  if (!owner.mro) return aboutClass(classes, owner);
  const inherited = findDefinition(classes, owner.mro.slice(1), attribute.name);
  const below = overridesBelow(classes, owner, attribute.name);
  const overriders = below.overrides.map((one) => `${code(qualified(one))} (${effectWords(one)})`);
  const beside = overriddenInHeirs(classes, own);
  const isDoubted = owner.mro.some((id) => classOf(classes, id).origin === "unknown");
  return [
    inherited
      ? `**Overrides** ${code(qualified(inherited))}`
      : beside.length === 0 &&
        `${code(qualified(own))} overrides nothing${isDoubted ? " that is known" : ""}.`,
    beside.length > 0 && `**In subclasses, it overrides** ${firstFew(beside)}`,
    overriders.length > 0 && `**Overridden by** ${firstFew(overriders)}`,
    ...caveatsOf(attribute.name, below).map(prose),
    ...(attribute.method ? chainsThrough(classes, own) : [doubted(owner.doubts)]),
  ];
}

function aboutReference(target: Target & { kind: "reference" }): Paragraphs {
  const resolutions = resolutionsOf(target);
  const groups = groupedBy(resolutions, ({ definition, text }) => definition?.attribute ?? text);
  const lines = [...groups.values()].map(
    (group) =>
      `**For ${labels(group.map(({ subject }) => subject))}:** ${prose(group[0]?.text ?? "")}`,
  );
  return [firstFew(lines, "\n\n"), doubted(resolutions.flatMap(({ doubts }) => doubts))];
}

function about(target: Target): Paragraphs {
  switch (target.kind) {
    case "class":
      return aboutClass(target.classes, target.info);
    case "attribute":
      return aboutAttribute(target.classes, {
        owner: target.enclosing,
        attribute: target.attribute,
      });
    case "reference":
      return aboutReference(target);
  }
}

export async function hover(
  context: Context,
  { position }: TextDocumentPositionParams,
): Promise<Hover | null> {
  const target = await targetAt(context, position, ["class", "attribute", "reference"]);
  const value = target && about(target).filter(Boolean).join("\n\n");
  return value ? { contents: { kind: "markdown", value }, range: rangeOf(target.span) } : null;
}
