import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { atLeast, plain } from "./figures.js";
import { OWN, sideBySide } from "./processes.js";

const PEERS = join(import.meta.dirname, "peers.py");

/** ty has no command for an MRO, so it checks a file that asks about each class. */
function questionsForTy(/** @type {Record<string, string[]>} */ wanted) {
  const lines = Object.entries(wanted).flatMap(([module, names], number) => [
    `import ${module} as module${number}`,
    ...names.map((name) => `reveal_mro(module${number}.${name})`),
  ]);
  return ["from ty_extensions import reveal_mro", ...lines, ""].join("\n");
}

/** Each tool gives the MROs of one list of classes. @param {import("./processes.js").Setting} setting */
export function everyOrder(setting) {
  const { python, django, scratch } = setting;
  const [list, questions] = [join(scratch, "classes.json"), join(scratch, "questions.py")];
  const listed = execFileSync(python, [PEERS, "list", django], { encoding: "utf8" });
  /** @type {Record<string, string[]>} */
  const wanted = JSON.parse(listed);
  writeFileSync(list, listed);
  writeFileSync(questions, questionsForTy(wanted));
  const tyOptions = ["--python", python, "--project", scratch, "--output-format", "concise"];
  const { own, ...peers } = sideBySide(setting, {
    own: [...OWN, "show", django, "--brief", "--format", "json"],
    ty: [join(dirname(python), "ty"), "check", ...tyOptions, "--exit-zero", questions],
    astroid: [python, PEERS, "astroid", django, list],
    griffe: [python, PEERS, "griffe", django, list],
  });

  // A tool that leaves classes out has done less work, and its time means nothing.
  const ids = Object.entries(wanted).flatMap(([module, names]) =>
    names.map((name) => `${module}.${name}`),
  );
  /** @type {import("../../src/api").JsonReport} */
  const { classes } = JSON.parse(own.output);
  const ordered = new Set(classes.filter(({ mro }) => mro).map(({ id }) => id));
  const lacking = ids.find((id) => !ordered.has(id));
  if (lacking) throw new Error(`mroscope gave no order for ${lacking}.`);
  for (const [name, { output }] of Object.entries(peers)) {
    const count = output.match(/MRO:/g)?.length ?? 0;
    if (count !== ids.length) throw new Error(`${name} gave ${count} of ${ids.length} orders.`);
  }
  return [
    plain(`the orders of ${ids.length} classes of Django, with --brief`, own.seconds, " s"),
    ...Object.entries(peers).map(([name, { seconds }]) => plain(`  ${name}`, seconds, " s")),
    atLeast("  speed against ty", peers.ty.seconds / own.seconds, 1, "×"),
    atLeast("  speed against astroid", peers.astroid.seconds / own.seconds, 6, "×"),
    plain("  speed against griffe", peers.griffe.seconds / own.seconds, "×"),
  ];
}
