import type { Analysis } from "../../core/model/analysis";
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { withNewNames } from "./halfTyped";

function hasSameOrder(shown: ClassInfo, sketched: ClassInfo): boolean {
  return shown.mro?.join() === sketched.mro?.join();
}

/** A sketch cannot show that, as it leaves out what a new order does to the heirs. */
export function changesOrder(shown: ClassMap, sketch: ClassMap): boolean {
  return [...sketch].some(([id, sketched]) => !hasSameOrder(shown.get(id) ?? sketched, sketched));
}

/** One file's own view of a class leaves out other files' patches. */
function canTakeAttributes(shown: ClassInfo, sketched: ClassInfo): boolean {
  return hasSameOrder(shown, sketched) && !shown.attributes.some(({ patch }) => patch);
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
