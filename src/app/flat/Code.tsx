import type { ReactNode } from "react";
import "./Code.css";

const STRING = /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/.source;
const KEYWORDS =
  "False None True and as assert async await break class continue def del elif else except " +
  "finally for from global if import in is lambda nonlocal not or pass raise return try while " +
  "with yield";
const TOKENS = new RegExp(
  `(?<string>${STRING})|(?<comment>#.*)|(?<parent>\\bsuper\\b)|` +
    `(?<keyword>\\b(?:${KEYWORDS.replaceAll(" ", "|")})\\b)|(?<number>\\b\\d[\\w.]*|^ *@[\\w.]+)`,
  "gm",
);

/** Python in the editor's colours. Hundreds of these may show at once, so none is an editor. */
export function Code({ text }: { text: string }): ReactNode {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKENS)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    parts.push(
      text.slice(end, index),
      <span key={index} data-token={kind}>
        {token}
      </span>,
    );
    end = index + token.length;
  }
  return (
    <pre className="flat-code">
      {parts}
      {text.slice(end)}
    </pre>
  );
}
