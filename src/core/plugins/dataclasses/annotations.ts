import { changedAnnotations } from "../../evaluator/builtins/annotations";
import { exactEntries } from "../../evaluator/heap/containers";
import { textOf, type PyClass, type Value } from "../../evaluator/heap/values";
import { excerpt } from "../../syntax/sourceText";

function textFor(value: Value): string | null {
  if (value.kind === "alias") return value.origin.name;
  return value.kind === "class" ? value.name : textOf(value);
}

/** The text of each annotation that the class has by now. Null if they are not known. */
export function annotationTexts(cls: PyClass): Map<string, string> | null {
  const written = new Map(
    [...cls.annotations].map(([name, { site, node }]) => [name, excerpt(site.source, node)]),
  );
  const changed = changedAnnotations(cls);
  if (!changed) return written;
  const entries = changed.kind === "dict" ? exactEntries(changed) : null;
  if (!entries) return null;
  const texts = new Map<string, string>();
  for (const [name, { value }] of entries) {
    const isAsWritten = cls.annotationsRead?.first.get(name)?.value === value;
    const text = (isAsWritten ? written.get(name) : null) ?? textFor(value);
    if (text === null) return null;
    texts.set(name, text);
  }
  return texts;
}
