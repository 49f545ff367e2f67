import { existsSync } from "node:fs";
import { distance } from "fastest-levenshtein";
import { nearestOf } from "../core/model/nearest";

const COMMANDS = ["serve", "show", "check", "diff", "record", "lsp"];
const MOST_SLIPS = 2;

/** What is wrong, if the first word is neither a command nor a path. It would start a server, and block. */
export function mistypedCommand([word, ...rest]: readonly string[]): string | null {
  if (!word || !/^[a-z][\w-]*$/i.test(word) || COMMANDS.includes(word) || existsSync(word))
    return null;
  const nearest = nearestOf(word.toLowerCase(), COMMANDS);
  const isNear = distance(word.toLowerCase(), nearest) <= MOST_SLIPS;
  if (!isNear && rest.length === 0) return null;
  const hint = isNear ? `Did you mean ${nearest}?` : `The commands are ${COMMANDS.join(", ")}.`;
  return `There is no command or path named ${word}. ${hint}`;
}
