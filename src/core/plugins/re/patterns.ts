/** Longer texts are not matched, which bounds the time that a pattern can take. */
const LONGEST_TEXT = 60;
const MOST_REPEATS = 4;

/** The pieces that Python and JavaScript read alike in ASCII text. A group is never repeated. */
const ATOM = String.raw`(?:[\w .-]|\\[dwDW.]|\[\^?(?:[\w .-]|\\[dw.])+\])`;
const GROUPING = String.raw`\((?:\?(?:[:=!]|<[=!]))?|\)|[|^$]|\\[bB]`;
const PORTABLE = new RegExp(`^(?:${ATOM}(?:[*+?]\\??)?|${GROUPING})*$`);

/** Every match of a Python pattern in a name. Null if JavaScript might find others, or take long. */
export function matchesIn(pattern: string, text: string): RegExpExecArray[] | null {
  const isName = /^[\w. -]+$/.test(text) && text.length <= LONGEST_TEXT;
  const choices = pattern.match(/[*+?|]/g)?.length ?? 0;
  const lookarounds = pattern.match(/\(\?/g)?.length ?? 0;
  const isSmall = pattern.length <= 2 * LONGEST_TEXT && choices - lookarounds <= MOST_REPEATS;
  if (!isName || !isSmall || !PORTABLE.test(pattern)) return null;
  try {
    const matches = [...text.matchAll(new RegExp(pattern, "g"))];
    // After an empty match, Python tries for a longer one at the same place.
    const mayBeLonger = matches.some(([found]) => found === "") && choices > lookarounds;
    return mayBeLonger ? null : matches;
  } catch {
    return null;
  }
}

/** Fills in the numbered groups of a replacement. Null for any other escape. */
export function expand(template: string, match: RegExpExecArray): string | null {
  const groups = [...template.matchAll(/\\(\d*)/g)].map(([, digits = ""]) => digits);
  if (groups.some((digits) => !/^[1-9]$/.test(digits) || Number(digits) >= match.length))
    return null;
  return template.replace(/\\(\d)/g, (_, digit: string) => match[Number(digit)] ?? "");
}
