import type { Attribute } from "../../model/classes";
import type { Matching } from "./match";
import type { Sides } from "./types";

/** "unproved": they are written differently, and what that comes to is not known. */
export type Verdict = "same" | "differs" | "unproved";

const LONGEST_TEXT = 80;
const CONTEXT = 24;

function kindOf({ kind, readOnly, cached }: Attribute): string {
  if (kind === "property")
    return cached ? "cached property" : readOnly ? "read-only property" : kind;
  return kind === "field" ? "variable" : kind;
}

function compareSignatures({ before, after }: Sides<Attribute>): Verdict {
  if (before.signature === undefined && after.signature === undefined) return "same";
  if (before.signature === undefined || after.signature === undefined) return "unproved";
  const [was, now] = [before.exactSignature, after.exactSignature];
  return (was && now ? was === now : before.signature === after.signature) ? "same" : "differs";
}

function compareHeld({ before, after }: Sides<Attribute>, matching: Matching): Verdict {
  const [was = {}, now = {}] = [before.exact, after.exact];
  if (was.evaluated !== undefined && now.evaluated !== undefined) {
    const held = was.classes?.map((id) => matching.get(id) ?? id);
    const isSame = was.evaluated === now.evaluated && held?.join() === now.classes?.join();
    return isSame ? "same" : "differs";
  }
  if (was.options !== undefined || now.options !== undefined)
    return was.options === now.options && was.written === now.written ? "same" : "unproved";
  const [wasType, nowType] = [was, now].map(({ type, evaluated }) => type ?? (evaluated && "data"));
  if (wasType && nowType && wasType !== nowType && was.written !== now.written) return "differs";
  if (was.written !== undefined && now.written !== undefined) {
    if (was.written === now.written) return "same";
    return was.names === now.names && wasType === nowType ? "differs" : "unproved";
  }
  // A `def` in the place of an assigned function is only another body.
  if (before.method && after.method) return "same";
  return before.value === after.value ? "same" : "unproved";
}

export function compareValues(sides: Sides<Attribute>, matching: Matching): Verdict {
  const { before, after } = sides;
  if (kindOf(before) !== kindOf(after))
    return before.opaque || after.opaque ? "unproved" : "differs";
  const verdicts = [compareSignatures(sides), compareHeld(sides, matching)];
  return verdicts.includes("differs")
    ? "differs"
    : verdicts.includes("unproved")
      ? "unproved"
      : "same";
}

/** Long texts are cut around their first difference. */
function shortened({ before, after }: Sides<string>): Sides<string> {
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  const isLong = Math.max(before.length, after.length) > LONGEST_TEXT;
  const start = isLong && at > LONGEST_TEXT - CONTEXT ? at - CONTEXT : 0;
  const cut = (text: string): string =>
    (start > 0 ? "…" : "") +
    text.slice(start, start + LONGEST_TEXT) +
    (text.length > start + LONGEST_TEXT ? "…" : "");
  return { before: cut(before), after: cut(after) };
}

/** What each side holds, in the first of its forms that shows the difference. */
export function valueTexts({ before, after }: Sides<Attribute>): Sides<string> {
  const plain = (attribute: Attribute): string => {
    const [kind, text] = [kindOf(attribute), attribute.signature ?? attribute.value];
    if (text === undefined) return kind;
    return kindOf(before) === kindOf(after) || kind === "variable" ? text : `${kind} ${text}`;
  };
  const forms: ((attribute: Attribute) => string | undefined)[] = [
    plain,
    ({ value }) => value,
    ({ exact }) => exact?.options,
    ({ exact }) => exact?.evaluated,
    ({ exact }) => exact?.classes?.join(", "),
    ({ exact }) => exact?.written,
  ];
  for (const form of forms) {
    const [was, now] = [form(before), form(after)];
    if (!was || !now || was === now) continue;
    return form === plain ? { before: was, after: now } : shortened({ before: was, after: now });
  }
  return { before: plain(before), after: plain(after) };
}
