import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { connectTo } from "../lspClient.js";
import { atMost, median, percentile, plain } from "./figures.js";
import { OWN } from "./processes.js";
import { seeded } from "./random.js";

const FILES = 40;
/** Each is asked right after an edit of its own, at the end of its pattern's first match. */
const QUESTIONS = [
  { name: "a hover on a class", method: "hover", pattern: /^class /m },
  { name: "a hover on a method", method: "hover", pattern: /^ {4}def (?=\w+\(self)/m },
  { name: "go to definition", method: "definition", pattern: /^ {8}.*\bself\.(?=\w+\()/m },
];

/** @param {string} folder */
function sampleOf(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".py"))
    .sort()
    .map((path) => join(folder, path))
    .map((path) => ({ uri: pathToFileURL(path).href, text: readFileSync(path, "utf8") }))
    .filter(({ text }) => QUESTIONS.every(({ pattern }) => pattern.test(text)));
  const below = seeded(1);
  return Array.from({ length: FILES }).flatMap(() => files.splice(below(files.length), 1));
}

/** @param {string} text @param {RegExp} pattern */
function positionAfter(text, pattern) {
  const match = pattern.exec(text);
  const lines = text.slice(0, (match?.index ?? 0) + (match?.[0].length ?? 0)).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

/** @param {Pick<import("./processes.js").Setting, "django">} setting */
export async function languageServer({ django }) {
  const [program = "", ...args] = OWN;
  const server = spawn(program, [...args, "lsp"]);
  const editor = connectTo(server);
  const diagnosed = (/** @type {string} */ uri) =>
    new Promise((resolve) =>
      editor.onNotification("textDocument/publishDiagnostics", (params) => {
        if (params.uri === uri) resolve(undefined);
      }),
    );
  /** @type {{ name: string, time: number }[]} */
  const answers = [];
  const diagnostics = [];
  try {
    const rootUri = pathToFileURL(django).href;
    await editor.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
    for (let { uri, text } of sampleOf(django)) {
      let version = 1;
      const opened = { uri, text, version, languageId: "python" };
      await editor.sendNotification("textDocument/didOpen", { textDocument: opened });
      await diagnosed(uri);
      for (const { name, method, pattern } of QUESTIONS) {
        // Every line moves.
        text = `\n${text}`;
        const start = performance.now();
        await editor.sendNotification("textDocument/didChange", {
          textDocument: { uri, version: ++version },
          contentChanges: [{ text }],
        });
        const checked = diagnosed(uri);
        const cursor = { textDocument: { uri }, position: positionAfter(text, pattern) };
        const answer = await editor.sendRequest(`textDocument/${method}`, cursor);
        if (answer) answers.push({ name, time: performance.now() - start });
        await checked;
        diagnostics.push(performance.now() - start);
      }
      await editor.sendNotification("textDocument/didClose", { textDocument: { uri } });
    }
  } finally {
    editor.dispose();
    server.kill();
  }
  const times = answers.map(({ time }) => time);
  return [
    atMost(
      "lsp on Django: an answer after an edit, 95th percentile",
      percentile(times, 0.95),
      100,
      " ms",
    ),
    plain(`  the median of those ${times.length}`, median(times), " ms"),
    ...QUESTIONS.map(({ name }) => {
      const own = answers.flatMap((answer) => (answer.name === name ? answer.time : []));
      return plain(`  ${name}, 95th percentile`, percentile(own, 0.95), " ms");
    }),
    plain("  the file's diagnostics, median", median(diagnostics), " ms"),
    plain("  the same, 95th percentile", percentile(diagnostics, 0.95), " ms"),
  ];
}
