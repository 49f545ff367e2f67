import type { Analysis } from "../../core/model/analysis";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { withNewNames } from "./halfTyped";

/** One file's own view of a class leaves out other files' patches, and what a new order does to heirs. */
function canTakeAttributes(shown: ClassInfo, sketched: ClassInfo): boolean {
  return shown.mro?.join() === sketched.mro?.join() && !shown.attributes.some(({ patch }) => patch);
}

/**
 * What is shown, with the new names, attributes and classes of one file. Nothing is taken away,
 * as the classes of other files may mention it.
 */
export function withSketch(shown: Analysis, sketch: ClassMap, path: string): Analysis {
  const renamed = withNewNames(shown, sketch);
  if (renamed !== shown) return renamed;
  const classes = new Map(shown.classes);
  for (const [id, sketched] of sketch) {
    const info = classes.get(id);
    if (!info) classes.set(id, sketched);
    else if (info.source?.file === path && canTakeAttributes(info, sketched)) {
      classes.set(id, { ...info, attributes: sketched.attributes, source: sketched.source });
    }
  }
  return { ...shown, classes };
}
