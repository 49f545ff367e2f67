import { groupedBy } from "../../core/model/append";
import { locationOf } from "../../core/model/classes";
import { countOf, withCommas } from "../../core/model/counts";
import { describeDoubt } from "../../core/model/doubts";
import type { Cause } from "../../core/queries/diff/types";
import type { Comparison } from "../../core/queries/diff/versions";
import { printable } from "../text/terminal";
import { classesOfCause } from "./json";
import { chiefDoubts, HEADINGS, summaryOf } from "./summary";

const MOST_CLASSES = 10;
/** GitHub refuses a comment of more than 65,536 characters. */
const LONGEST = 60_000;

/** A span that no text inside it can end, and in which nothing is markup or a mention. */
function code(given: string): string {
  const text = printable(given);
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

/** Prose with the user's names in it: each word that is more than letters becomes code. */
function prose(text: string): string {
  return printable(text).replace(/\S+/g, (word) => {
    const [, stem = "", stop = ""] = /^(.*?)([.,:;]?)$/.exec(word) ?? [];
    return /^[\p{L}\p{N}'-]*$/u.test(stem) ? word : code(stem) + stop;
  });
}

function item(comparison: Comparison, cause: Cause): string {
  const classes = classesOfCause(comparison, cause);
  const sentence = cause.phrases.map((one) => (typeof one === "string" ? one : code(one.code)));
  const names = classes.slice(0, MOST_CLASSES).map(({ qualname }) => code(qualname));
  if (classes.length > names.length)
    names.push(`and ${withCommas(classes.length - names.length)} more`);
  const [only] = classes;
  const details = [
    only && classes.length === 1 ? code(locationOf(only) ?? only.module) : names.join(", "),
    ...chiefDoubts(cause).map((doubt) => `Not certain: ${prose(describeDoubt(doubt))}`),
  ];
  return [`- ${sentence.join("")}`, ...details.map((line) => `  - ${line}`)].join("\n");
}

/** For a comment on a pull request. */
export function markdownDiff(comparison: Comparison): string {
  let text = `### What changes in the classes\n\n${summaryOf(comparison)}\n`;
  let left = comparison.causes.length;
  for (const [kind, causes] of groupedBy(comparison.causes, (cause) => cause.kind)) {
    for (const [index, cause] of causes.entries()) {
      const next = `${index === 0 ? `\n#### ${HEADINGS[kind]}\n\n` : ""}${item(comparison, cause)}\n`;
      if (text.length + next.length > LONGEST)
        return `${text}\nLeft out: ${countOf(left, "change")}. Run \`mroscope diff\` for all.\n`;
      text += next;
      left--;
    }
  }
  return text;
}
