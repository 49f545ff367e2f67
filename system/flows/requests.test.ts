import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PYTHON } from "../programs";

const VIEWS = join(import.meta.dirname, "views.py");

const output = (program: string, ...args: string[]) =>
  execFileSync(program, args, { encoding: "utf8", maxBuffer: Infinity });

function definitionsIn({ owner, attribute, calls }) {
  return [`${owner?.split(".").at(-1)}.${attribute}`, ...calls.flatMap(definitionsIn)];
}

test.each(["recorded", "source"])(
  "what real requests run on a view is in its flow, with Django %s",
  (django) => {
    const requests = JSON.parse(output(PYTHON, "-B", VIEWS));
    const packages = output(PYTHON, "-c", "import site; print(site.getsitepackages()[0])").trim();
    const options = django === "source" ? ["--search-path", packages] : [];
    const command = [
      "dist/cli/mroscope.js",
      "show",
      VIEWS,
      "--flow",
      "dispatch",
      "--format",
      "json",
    ];
    const { flows } = JSON.parse(output(process.execPath, ...command, ...options));
    const inFlow = (view) =>
      definitionsIn(flows.find((flow) => flow.class.endsWith(`.${view}`)).root);
    const missed = requests.flatMap(({ view, ran }) =>
      ran.filter((name) => !inFlow(view).includes(name)),
    );
    const total = requests.flatMap(({ ran }) => ran).length;
    console.log(`${total - missed.length} of ${total} definitions. Missed: ${missed.join(", ")}`);
    expect(total).toBeGreaterThan(200);
    expect(1 - missed.length / total).toBeGreaterThanOrEqual(0.95);
  },
);
