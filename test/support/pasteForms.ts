/** The ways in which code is changed on its way to a paste. Each takes text and gives text. */
export type Form = (code: string) => string;

const PROSE = "Next, we'll look at what a subclass (any subclass) inherits: it's a lot.";

function eachLine(change: (line: string, number: number) => string): Form {
  return (code) =>
    code
      .trimEnd()
      .split("\n")
      .map((line, index) => change(line, index + 1))
      .join("\n");
}

/** The top-level statements, of code that has two blank lines between them. */
function blocksOf(code: string): string[] {
  return code.trim().split("\n\n\n");
}

function session(first: string, later: string, output: string): Form {
  const entry = eachLine((line, number) => (number === 1 ? first : later) + line);
  return (code) =>
    blocksOf(code)
      .map((block) => `${entry(block)}\n${later.trimEnd()}\n${first}len\n${output}\n`)
      .join("");
}

function fenced(opening: string, closing: string): Form {
  return (code) =>
    blocksOf(code)
      .map((block) => `## A part\n\n${PROSE}\n\n${opening}\n${block}\n${closing}\n`)
      .join("\n");
}

function fifth(number: number): string {
  return number % 5 === 0 ? String(number) : "";
}

function notebook(code: string): string {
  const cell = (type: string, text: string): object => ({
    cell_type: type,
    source: text.split(/(?<=\n)/),
  });
  const cells = [
    cell("markdown", "class Words(Only): pass"),
    cell("code", "%matplotlib inline\n!pip install nothing\nlen?"),
    cell("code", "%%bash\nfor f in *; do echo $f; done"),
    ...blocksOf(code).map((block) => cell("code", block)),
  ];
  return JSON.stringify({ cells, nbformat: 4 }, null, 1);
}

/** What happens to the code itself. */
export const DAMAGE = {
  "a margin": eachLine((line) => `      ${line}`),
  "lost indentation": eachLine((line) => line.trim()),
  "shrunk indentation": eachLine((line) => line.replace(/^ +/, " ")),
  "lost indentation, but for one line": (code) =>
    code.replace(/^ +/gm, "").replace(/^(?=self\.|def )/m, "  "),
  "no-break spaces": (code) => code.replaceAll(" ", "\u00a0"),
  "curly quotes": (code) => code.replace(/"""/g, "“””").replace(/"([^"\n]*)"/g, "“$1”"),
  "Python 2": (code) => code.replace(/print\((.*)\)$/gm, "print $1"),
} satisfies Record<string, Form>;

/** What is put around it, block by block. */
export const SETTINGS = {
  "a session": session(">>> ", "... ", "<built-in function len>"),
  "a session with no spaces": session(">>>", "...", "Traceback (most recent call last):\n  x y"),
  "an IDLE session": session(">>> ", "", "<built-in function len>"),
  IPython: session("In [7]: ", "   ...: ", "Out[7]: <function len(obj, /)>\n"),
  "a session copied from its first word": (code) => session(">>> ", "... ", "1")(code).slice(4),
  "IPython copied from its first word": (code) =>
    session("In [7]: ", "   ...: ", "Out[7]: 1\n")(code).slice(8),
  Colab: (code) =>
    blocksOf(code)
      .map((block, index) => `${index % 2 ? "[ ]" : `[${index}]\n0s`}\n${block}\n`)
      .join(""),
  Markdown: fenced("```python", "```"),
  "Markdown with tildes": fenced("~~~", "~~~"),
  prose: fenced("", "Copy code"),
} satisfies Record<string, Form>;

/** What is put around the whole. */
export const WRAPPERS = {
  "a quote": (text) => `On Monday, Kim wrote:\n${eachLine((line) => `> ${line}`)(text)}\n\nThanks!`,
  "a double quote": eachLine((line) => `> > ${line}`.trimEnd()),
  "cat -n": eachLine((line, number) => `${String(number).padStart(6)}\t${line}`),
  "unpadded numbers": eachLine((line, number) => `${number}. ${line}`),
  "left-aligned numbers": eachLine((line, number) => `${String(number).padEnd(4)}${line}`),
  "numbers and bars": eachLine((line, number) => `${String(number + 95).padStart(4)} | ${line}`),
  "a diff": (text) =>
    `--- a/x.py\n+++ b/x.py\n@@ -1 +1,9 @@\n-class Gone: pass\n${eachLine((line) => `+${line}`)(text)}`,
} satisfies Record<string, Form>;

/** Those that take no other form around them. */
export const WHOLE_FORMS = {
  "a notebook": notebook,
  "one line": (code) => code.replace(/\s+/g, " "),
  "one line with its spaces": (code) => code.replaceAll("\n", " "),
  "escaped breaks": (code) => JSON.stringify(code).slice(1, -1),
  HTML: (code) =>
    `<p>${PROSE}</p>\n<pre><code>${code.replaceAll(">", "&gt;").replaceAll('"', "&quot;")}</code></pre>`,
  "numbers between the lines": eachLine((line, number) => `${number}\n${line}`),
  "every fifth number": eachLine((line, number) => fifth(number).padStart(3) + `  ${line}`),
  "every fifth number, with no margin": eachLine((line, number) =>
    number % 5 ? line : `${number} ${line}`,
  ),
  "every fifth number, before a tab": eachLine((line, number) => `${fifth(number)}\t${line}`),
  "every fifth number, on the right": eachLine((line, number) =>
    `${line.padEnd(60)}${fifth(number)}`.trimEnd(),
  ),
  "every fifth number, from a PDF": (code) =>
    eachLine((line, number) => `${fifth(number)} ${line.trim()}`.trim())(code).replace(
      /\n+/g,
      "\n",
    ),
  "numbers 1, 4, 7": eachLine(
    (line, number) => String(number % 3 === 1 ? number : "").padEnd(4) + line,
  ),
  PyPy: session(">>>> ", ".... ", "<built-in function len>"),
  "tabs among spaces": (code) => code.replace(/^ {8}/gm, "\t"),
} satisfies Record<string, Form>;
