import type { MethodCall, MethodFacts, MethodParameter } from "../../model/methods";
import type { RecordedCall, RecordedMember } from "../../recorded/format";

const STRINGS = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g;
const INNERMOST_BRACKETS = /\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g;

/** Reads a signature as `inspect` prints it. */
function parametersIn(signature: string): MethodParameter[] {
  let flat = signature.replace(STRINGS, "").slice(1);
  for (let before = ""; before !== flat;)
    [before, flat] = [flat, flat.replace(INNERMOST_BRACKETS, "")];
  const parts = flat
    .slice(0, flat.indexOf(")"))
    .split(",")
    .map((part) => part.trim());
  const [slash, star] = [parts.indexOf("/"), parts.findIndex((part) => part.startsWith("*"))];
  return parts.flatMap((part, index): MethodParameter[] => {
    const [, stars, name] = /^(\**)(\w+)/.exec(part) ?? [];
    if (!name) return [];
    const plain =
      star >= 0 && index > star ? "keywordOnly" : index < slash ? "positionalOnly" : "positional";
    const kind = stars === "**" ? "keywords" : stars === "*" ? "rest" : plain;
    return [{ name, kind, hasDefault: part.includes("=") }];
  });
}

function recordedCall({ class: ref, ...call }: RecordedCall): MethodCall {
  return ref ? { ...call, class: ref.replace(":", ".") } : call;
}

export function recordedMethod({
  calls = [],
  sets = [],
  uses,
  signature,
  required,
}: RecordedMember): MethodFacts {
  // The recording does not tell branches apart, so a repeated conditional call counts once.
  const isRepeat = (call: RecordedCall, index: number): boolean =>
    Boolean(call.conditional) &&
    calls.findIndex(
      ({ via, name, class: ref }) => via === call.via && name === call.name && ref === call.class,
    ) < index;
  return {
    calls: calls.flatMap((call, turn) =>
      isRepeat(call, turn) ? [] : { ...recordedCall(call), turn },
    ),
    ...(uses && { uses: uses.map((use) => ({ ...use, turn: use.turn - 0.5 })) }),
    sets,
    ...(required && { isRequired: required }),
    ...(signature && { parameters: parametersIn(signature) }),
  };
}
