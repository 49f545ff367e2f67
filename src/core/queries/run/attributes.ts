import type { Attribute, AttributeKind } from "../../model/classes";
import { isSpecial } from "../../model/names";
import type { ObservedAttribute, ObservedClass } from "../../model/run";

const DATA_KINDS = new Set<AttributeKind>(["variable", "field"]);

export function observedAttribute({ name, kind, descriptor, text }: ObservedAttribute): Attribute {
  return {
    name,
    kind,
    stored: true,
    ...(descriptor && { descriptor }),
    ...(text && { value: text }),
  };
}

/** The source says more about an attribute, as long as the run leaves it the same sort of thing. */
function corrected(written: Attribute, seen: ObservedAttribute): Attribute {
  const { span, annotation, kind, stored } = written;
  const settled = { ...written, uncertain: undefined };
  const isData = stored && DATA_KINDS.has(kind) && !written.descriptor;
  if (isData && seen.kind === "variable") {
    // The run shows only the class of a member, and of a value that Python made.
    const isVaguer =
      (written.isOwnInstance ?? written.generatedBy) && seen.text.endsWith(" object>");
    return isVaguer
      ? settled
      : { ...settled, value: seen.text, opaque: undefined, isOwnInstance: undefined };
  }
  const isReplaced =
    isData || !stored || (seen.kind === "variable" && !seen.text.endsWith(" object>"));
  return isReplaced ? { ...observedAttribute(seen), span, annotation } : settled;
}

/** A class's attributes as a run left them. Python's and libraries' bookkeeping is not added. */
export function attributesAfter(written: readonly Attribute[], cls: ObservedClass): Attribute[] {
  const seen = new Map(cls.attributes.map((one) => [one.name, one]));
  const kept = written.flatMap((attribute) => {
    const found = seen.get(attribute.name);
    seen.delete(attribute.name);
    if (found) return corrected(attribute, found);
    return attribute.stored && cls.isWhole && !isSpecial(attribute.name) ? [] : attribute;
  });
  const added = [...seen.values()].filter(({ name }) => !/^_(.*_$|is_)/.test(name));
  return [...kept, ...added.map(observedAttribute)];
}
