// The notices for what is shipped, but is no module of an npm package.
import { readFileSync } from "node:fs";

/** The licence of each library with recorded facts, by the title that its pack has. */
const PACK_LICENCES = new Map([
  ["Django", "BSD-3-Clause"],
  ["djangorestframework", "BSD-3-Clause"],
  ["attrs", "MIT"],
  ["pydantic", "MIT"],
  ["SQLAlchemy", "MIT"],
  ["Flask", "BSD-3-Clause"],
  ["scikit-learn", "BSD-3-Clause"],
  ["torch", "BSD-3-Clause"],
  ["PySide6", "LGPL-3.0-only OR GPL-2.0-only OR GPL-3.0-only"],
]);

/** Classes of the packs build on these, so a few of their facts are recorded too. */
const BUILT_ON = [
  "asgiref (BSD-3-Clause)",
  "psycopg (LGPL-3.0-only)",
  "Shiboken (LGPL-3.0-only OR GPL-2.0-only OR GPL-3.0-only)",
  "typing_extensions (PSF-2.0)",
  "Werkzeug (BSD-3-Clause)",
];

const PYODIDE = `Pyodide, in pyodide/ (MPL-2.0)
Unchanged, with the CPython that it is built from.
Source and licence: https://github.com/pyodide/pyodide`;

const CODICONS = `Codicons, the icon font codicon.ttf that comes with monaco-editor (CC-BY-4.0)
Copyright (c) Microsoft Corporation. Unchanged, and provided as it is, without warranties.
Source: https://github.com/microsoft/vscode-codicons
Licence: Creative Commons Attribution 4.0 International, https://creativecommons.org/licenses/by/4.0/`;

/** @param {string} path */
const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/** @param {string} pack Its title and version. */
function creditFor(pack) {
  const licence = PACK_LICENCES.get(pack.replace(/ \S+$/, ""));
  if (!licence) throw new Error(`Give the licence of ${pack} in scripts/otherNotices.js.`);
  return `${pack} (${licence})`;
}

function recordedFacts() {
  /** @type {{ packs: Record<string, string> }} */
  const { packs } = JSON.parse(read("../src/core/recorded/bundled.json"));
  return [
    "Facts about library classes, in the engine and in the app's library/",
    "Names, bases, signatures and the like are recorded from CPython and the libraries below.",
    "None of their source files is included.",
    "",
    ...[...new Set(Object.values(packs))].map(creditFor),
    ...BUILT_ON,
  ].join("\n");
}

/** @param {{ isApp: boolean }} options */
export function otherNotices({ isApp }) {
  const cpython = `CPython (PSF-2.0)\n\n${read("licences/cpython.txt").trim()}`;
  return [...(isApp ? [PYODIDE, CODICONS] : []), recordedFacts(), cpython];
}
