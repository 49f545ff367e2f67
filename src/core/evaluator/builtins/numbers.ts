import { numberValue, numericOf, type Numeric } from "../evaluate/numbers";
import { binary } from "../evaluate/operators";
import { literal, UNKNOWN, type Value } from "../heap/values";
import type { Native, Natives } from "./native";

const MOST_PLACES = 15;

/** For a function whose arguments must all be known numbers. */
function onNumbers(use: (first: Numeric, second?: Numeric) => Numeric | null): Native {
  return (_, { positional, keywords, morePositional }) => {
    const [first = null, second, third] = positional.map(numericOf);
    if (first === null || second === null || third !== undefined) return undefined;
    return keywords.size > 0 || morePositional ? undefined : numberValue(use(first, second));
  };
}

function round(number: Numeric, places?: Numeric): Numeric | null {
  if (typeof places === "number" || (places && (places < 0 || places > MOST_PLACES))) return null;
  if (typeof number === "bigint") return number;
  const scaled = number * 10 ** Number(places ?? 0);
  const isTie = Math.abs(scaled % 1) === 0.5;
  if (places !== undefined)
    return isTie || number === 0 ? null : Number(number.toFixed(Number(places)));
  return BigInt(isTie ? 2 * Math.round(number / 2) : Math.round(number));
}

const sum: Native = (vm, { positional: [source, start = literal(0)], keywords }) => {
  const items = source?.kind === "sequence" && source.type !== "set" && source.items;
  if (!items || keywords.size > 0) return undefined;
  const kinds = [start, ...items].map((item) => typeof numericOf(item));
  if (kinds.includes("object")) return undefined;
  // CPython makes up for rounding errors along a longer sum of floats.
  if (kinds.includes("number") && items.length + Number(numericOf(start) !== 0n) > 2)
    return UNKNOWN;
  return items.reduce((total: Value, item) => binary(vm, "+", total, item), start);
};

export const NUMBERS: Natives = {
  "builtins.abs": onNumbers((one) =>
    typeof one === "number" ? Math.abs(one) : one < 0 ? -one : one,
  ),
  "builtins.float": onNumbers(Number),
  "builtins.round": onNumbers(round),
  "builtins.sum": sum,
};
