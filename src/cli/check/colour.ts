import { inspect } from "node:util";
import type { Paint } from "../../render/check/text";

function wantsColour(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return isTerminal && TERM !== "dumb";
}

export function paintFor({ isTTY }: NodeJS.WriteStream): Paint {
  const isColoured = wantsColour(isTTY);
  return (style, text) => {
    const codes = isColoured && inspect.colors[style];
    return codes ? `\u001b[${codes[0]}m${text}\u001b[${codes[1]}m` : text;
  };
}
