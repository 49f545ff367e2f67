import type { ReactNode } from "react";
import { Code } from "../flat/Code";

/** Not an editor, whose hovers and problems would tell the answer. */
export function Program({ code }: { code: string }): ReactNode {
  const text = code.trimEnd();
  const numbers = text.split("\n").map((_, index) => index + 1);
  return (
    <section className="practice-program" aria-label="Program" tabIndex={0}>
      <pre aria-hidden>{numbers.join("\n")}</pre>
      <Code text={text} />
    </section>
  );
}
