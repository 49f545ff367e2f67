// Programs on which a careless step takes time that grows faster than the result.
import { seeded } from "./random.js";

/** @param {number} count @param {(n: number) => string} line */
const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join("");

const FAMILY = 9;

/** Each class has up to three bases among the earlier ones of its family. @param {number} count */
function randomHierarchies(count) {
  const below = seeded(1);
  return lines(count, (n) => {
    const earlier = n % FAMILY;
    const picks = Array.from({ length: earlier && 1 + below(3) }, () => n - 1 - below(earlier));
    const bases = [...new Set(picks)].map((base) => `C${base}`);
    return `class C${n}(${bases.join(", ")}):\n    def run(self): return ${n}`;
  });
}

/** @param {number} count */
function dataclassChain(count) {
  const link = (/** @type {number} */ n) =>
    `@dataclass\nclass D${n}(${n ? `D${n - 1}` : ""}):\n    field${n}: int = 0`;
  return `from dataclasses import dataclass\n${lines(count, link)}`;
}

/** @param {number} count */
function stackedDiamonds(count) {
  const define = (/** @type {string} */ name, /** @type {string} */ bases) =>
    `class ${name}(${bases}):
    def __init__(self):
        super().__init__()
        self.value = "${name}"
        print(self.value)`;
  const diamond = (/** @type {number} */ n) =>
    [
      define(`Left${n}`, `Top${n}`),
      define(`Right${n}`, `Top${n}`),
      define(`Top${n + 1}`, `Left${n}, Right${n}`),
    ].join("\n");
  return `${define("Top0", "")}\n${lines(count, diamond)}`;
}

/** @param {number} count */
function linkedInstances(count) {
  const link = "class Link:\n    def __init__(self, before):\n        self.before = before\n";
  return link + lines(count, (n) => `link${n} = Link(${n ? `link${n - 1}` : "None"})`);
}

/** @param {number} count */
function elifBranches(count) {
  const branch = (/** @type {number} */ n) =>
    `${n ? "elif" : "if"} choice == "${n}":\n    name${n} = ${n}`;
  return `choice = input()\n${lines(count, branch)}class Last: pass\n`;
}

/** @type {{ name: string, sizes: [number, number], write: (size: number) => string }[]} */
export const SHAPES = [
  { name: "random classes", sizes: [2700, 27_000], write: randomHierarchies },
  { name: "chained dataclasses", sizes: [250, 1000], write: dataclassChain },
  { name: "stacked diamonds", sizes: [150, 600], write: stackedDiamonds },
  { name: "linked instances", sizes: [2000, 20_000], write: linkedInstances },
  { name: "elif branches", sizes: [5000, 50_000], write: elifBranches },
];
