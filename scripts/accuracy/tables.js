/**
 * @typedef {import("./judge.js").Answers} Answers
 * @typedef {import("./judge.js").Judgement} Judgement
 * @typedef {import("./score.js").Verdict} Verdict
 */

/** @param {Answers[]} all */
function pool(all) {
  const misses = all.flatMap((answers) => answers.misses);
  const count = (/** @type {Verdict} */ wanted) =>
    misses.filter(({ verdict }) => verdict === wanted).length;
  const exact = all.reduce((sum, answers) => sum + answers.exact, 0);
  const asked = exact + misses.length;
  return {
    asked,
    exact,
    hedged: count("hedged"),
    wrong: count("wrong"),
    missing: count("missing"),
  };
}

/** Each package that was asked anything weighs the same. @param {ReturnType<typeof pool>[]} all */
function meanShares(all) {
  const scored = all.filter(({ asked }) => asked > 0);
  const mean = (/** @type {Verdict} */ verdict, /** @type {number} */ digits) => {
    const sum = scored.reduce((total, counts) => total + counts[verdict] / counts.asked, 0);
    return scored.length > 0 ? `${((100 * sum) / scored.length).toFixed(digits)}%` : "-";
  };
  return [mean("exact", 2), mean("wrong", 3)];
}

/** @param {(string | number)[][]} rows */
function align(rows) {
  const width = (/** @type {number} */ column) =>
    Math.max(...rows.map((row) => String(row[column]).length));
  const pad = (/** @type {string | number} */ cell, /** @type {number} */ column) =>
    column === 0 ? String(cell).padEnd(width(column)) : String(cell).padStart(width(column));
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}

/** @param {string} title @param {[string, Answers][]} packages */
function answersTable(title, packages) {
  const row = (/** @type {string} */ name, /** @type {Answers[]} */ all) => {
    const counts = pool(all);
    return [name, ...Object.values(counts), ...meanShares([counts])];
  };
  const all = packages.map(([, answers]) => answers);
  return align([
    [title, "asked", "exact", "hedged", "wrong", "missing", "exact %", "wrong %"],
    ...packages.map(([name, answers]) => row(name, [answers])),
    row("pooled", all),
    ["mean", "", "", "", "", "", ...meanShares(all.map((answers) => pool([answers])))],
  ]);
}

/** @param {[string, Judgement][]} packages */
function errorsTable(packages) {
  const row = (/** @type {string} */ name, /** @type {Judgement[]} */ all) => [
    name,
    all.flatMap(({ falseErrors }) => falseErrors).length,
    all.flatMap(({ otherErrors }) => otherErrors).length,
  ];
  const all = packages.map(([, judgement]) => judgement);
  return align([
    ["errors", "false", "in files not imported"],
    ...packages.map(([name, judgement]) => row(name, [judgement])),
    row("pooled", all),
  ]);
}

/** @param {[string, Judgement][]} packages */
export function tables(packages) {
  const kinds = /** @type {const} */ (["orders", "lookups"]);
  const compiled = packages.filter(([, { apart }]) => pool([apart.orders]).asked > 0);
  const counted = kinds.map((kind) =>
    answersTable(
      kind,
      packages.map(([name, scores]) => [name, scores[kind]]),
    ),
  );
  const countedApart = kinds.map((kind) =>
    answersTable(
      `${kind}, compiled ancestor`,
      compiled.map(([name, { apart }]) => [name, apart[kind]]),
    ),
  );
  return [...counted, errorsTable(packages), ...(compiled.length > 0 ? countedApart : [])].join(
    "\n\n",
  );
}
