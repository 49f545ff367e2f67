import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { atMost, plain } from "./figures.js";
import { OWN, sideBySide } from "./processes.js";
import { program } from "./programs.js";
import { SHAPES } from "./shapes.js";

/** @typedef {import("./processes.js").Setting} Setting */

/** @param {Setting} setting @param {[string, string]} texts @param {number} [rounds] */
function reportsOn(setting, texts, rounds) {
  const show = (/** @type {string} */ name, /** @type {string} */ text) => {
    const path = join(setting.scratch, name);
    writeFileSync(path, text);
    return [...OWN, "show", path, "--format", "json"];
  };
  const commands = { small: show("small.py", texts[0]), large: show("large.py", texts[1]) };
  return sideBySide(setting, commands, rounds);
}

/** @param {Setting} setting */
export function scaling(setting) {
  const { small, large } = reportsOn(setting, [program(2000), program(20_000)]);
  return [
    atMost("time for 20,000 classes against 2,000", large.seconds / small.seconds, 12, "×"),
    atMost("memory for the same", large.megabytes / small.megabytes, 12, "×"),
  ];
}

/** Time may grow as the output does, or as the input where that grows faster. @param {Setting} setting */
export function shapes(setting) {
  return SHAPES.flatMap(({ name, sizes: [few, many], write }) => {
    const [short, long] = [write(few), write(many)];
    const { small, large } = reportsOn(setting, [short, long], 3);
    const growth = Math.max(large.output.length / small.output.length, long.length / short.length);
    return [
      plain(`${many.toLocaleString("en")} ${name}`, large.seconds, " s"),
      atMost(
        `  time against ${few.toLocaleString("en")}`,
        large.seconds / small.seconds,
        Number(growth.toFixed(1)),
        "×",
      ),
    ];
  });
}
