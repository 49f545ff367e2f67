import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { connectTo } from "../lspClient.js";
import { atMost, median, percentile, plain } from "./figures.js";
import { OWN } from "./processes.js";
import { seeded } from "./random.js";

const TARGET_MS = 100;
/** On a class, a method and a call. Each is asked right after an edit of its own, at the end of its pattern's first match. */
const QUESTIONS = [
  { method: "hover", pattern: /^class /m },
  { method: "hover", pattern: /^ {4}def (?=\w+\(self)/m },
  { method: "definition", pattern: /^ {8}.*\bself\.(?=\w+\()/m },
];

/**
 * Puts text before one of a pattern's matches, or at the top if there is none.
 * @param {RegExp} pattern @param {(count: number, above: string) => string} added
 * @returns {(text: string) => string}
 */
function inserting(pattern, added) {
  const below = seeded(2);
  let count = 0;
  return (text) => {
    const places = [...text.matchAll(pattern)];
    const at = places[below(places.length)]?.index;
    if (at === undefined) return `\n${text}`;
    const above = text.slice(0, at);
    return above + added(count++, above) + text.slice(at);
  };
}

const EDITS = {
  "a line at the top": (/** @type {string} */ text) => `\n${text}`,
  "a statement in a method": inserting(
    /^ {8}(?:return|self\.\w+ =) /gm,
    (count) => `        self.added${count} = 1\n`,
  ),
  "a new method": inserting(/(?<=\n\n) {4}def /g, (count) => `    def added${count}(me): pass\n\n`),
  "a letter anywhere": inserting(/(?<=[a-z])[a-z]/g, () => "q"),
  "a new class": inserting(/(?<=\n\n)class /g, (count) => `class Added${count}: pass\n\n`),
  "a new subclass": inserting(/(?<=\n\n)class |$/g, (count, above) => {
    const base = above.match(/(?<=^class )(?!Added)\w+/gm)?.at(-1) ?? "";
    return `class Added${count}(${base}): pass\n\n`;
  }),
};

/** Those in which every question can be asked, shuffled. @param {string} folder */
function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".py"))
    .sort()
    .map((path) => join(folder, path))
    .map((path) => ({ uri: pathToFileURL(path).href, text: readFileSync(path, "utf8") }))
    .filter(({ text }) => QUESTIONS.every(({ pattern }) => pattern.test(text)));
  const below = seeded(1);
  return Array.from({ length: files.length }).flatMap(() => files.splice(below(files.length), 1));
}

/** @param {string} text @param {RegExp} pattern */
function positionAfter(text, pattern) {
  const match = pattern.exec(text);
  const lines = text.slice(0, (match?.index ?? 0) + (match?.[0].length ?? 0)).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

/** In a server of its own. @param {string} django @param {(text: string) => string} edit */
async function timesAfter(django, edit) {
  const [program = "", ...args] = OWN;
  const server = spawn(program, [...args, "lsp"]);
  const editor = connectTo(server);
  const diagnosed = (/** @type {string} */ uri) =>
    new Promise((resolve) =>
      editor.onNotification("textDocument/publishDiagnostics", (params) => {
        if (params.uri === uri) resolve(undefined);
      }),
    );

  const answers = [];
  const diagnostics = [];
  try {
    const rootUri = pathToFileURL(django).href;
    await editor.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
    for (let { uri, text } of filesIn(django)) {
      let version = 1;
      const opened = { uri, text, version, languageId: "python" };
      await editor.sendNotification("textDocument/didOpen", { textDocument: opened });
      await diagnosed(uri);
      for (const { method, pattern } of QUESTIONS) {
        text = edit(text);
        const start = performance.now();
        await editor.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: ++version },
          contentChanges: [{ text }],
        });
        const checked = diagnosed(uri);
        const cursor = { textDocument: { uri }, position: positionAfter(text, pattern) };
        const answer = await editor.sendRequest(`textDocument/${method}`, cursor);
        if (answer) answers.push(performance.now() - start);
        await checked;
        diagnostics.push(performance.now() - start);
      }
      await editor.sendNotification("textDocument/didClose", { textDocument: { uri } });
    }
  } finally {
    editor.dispose();
    server.kill();
  }
  return { answers, diagnostics };
}

/** @param {Pick<import("./processes.js").Setting, "django">} setting */
export async function languageServer({ django }) {
  const figures = [];
  for (const [name, edit] of Object.entries(EDITS)) {
    const { answers, diagnostics } = await timesAfter(django, edit);
    const slow = answers.filter((time) => time > TARGET_MS);
    figures.push(
      atMost(`lsp after ${name}, 95th percentile`, percentile(answers, 0.95), TARGET_MS, " ms"),
      plain(`  the median of those ${answers.length} answers`, median(answers), " ms"),
      plain("  the share over the target", (100 * slow.length) / answers.length, "%"),
      plain("  the slowest", Math.max(...answers), " ms"),
      plain("  the file's diagnostics, median", median(diagnostics), " ms"),
      plain("  the same, 95th percentile", percentile(diagnostics, 0.95), " ms"),
    );
  }
  return figures;
}
