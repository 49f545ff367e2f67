/**
 * @typedef {import("./judge.js").Miss} Miss
 * @typedef {import("./judge.js").Diagnostic} Diagnostic
 */

/** @param {string} title @param {string[]} lines */
function section(title, lines) {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}

/** @param {Miss[]} misses */
function mistakes(misses) {
  return misses.filter(({ verdict }) => verdict !== "hedged").map(({ text }) => text);
}

/** @param {Diagnostic} diagnostic */
function describeError({ file, line, code, message }) {
  return `${file}:${line} ${code}: ${message.replaceAll("\n", " ")}`;
}

/** An answer counts under each of its doubts, and as "alone" if it has no other. @param {Miss[]} misses */
function causes(misses) {
  /** @type {Map<string, { count: number, alone: number, example: string }>} */
  const groups = new Map();
  for (const { text, doubts } of misses.filter(({ verdict }) => verdict === "hedged")) {
    const messages = new Set(doubts.length > 0 ? doubts : ["(no doubt is given)"]);
    for (const message of messages) {
      const group = groups.get(message) ?? { count: 0, alone: 0, example: text };
      group.count++;
      if (messages.size === 1) group.alone++;
      groups.set(message, group);
    }
  }
  return [...groups]
    .toSorted(([, a], [, b]) => b.count - a.count)
    .map(
      ([message, { count, alone, example }]) =>
        `${String(count).padStart(6)} ${String(alone).padStart(6)}  ${message}  [${example}]`,
    );
}

/** @param {string} name @param {import("./judge.js").Judgement} judgement */
export function describeMisses(name, { orders, lookups, apart, falseErrors, otherErrors }) {
  const columns = "(count, as the only doubt, doubt, example)";
  return [
    ...section(`${name}: wrong or missing orders`, mistakes(orders.misses)),
    ...section(`${name}: wrong lookups`, mistakes(lookups.misses)),
    ...section(
      `${name}: wrong, with a compiled ancestor`,
      mistakes([...apart.orders.misses, ...apart.lookups.misses]),
    ),
    ...section(`${name}: false errors`, falseErrors.map(describeError)),
    ...section(`${name}: errors in files not imported`, otherErrors.map(describeError)),
    ...section(`${name}: hedged orders ${columns}`, causes(orders.misses)),
    ...section(`${name}: hedged lookups ${columns}`, causes(lookups.misses)),
  ].join("\n");
}
