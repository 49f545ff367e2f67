import { distance } from "fastest-levenshtein";
import type { ClassInfo, ClassMap } from "../core/model/classes";
import { InputError } from "../core/model/errors";
import { classesNamed, namesOfClass } from "../core/queries/find/narrow";

const MOST_CANDIDATES = 5;

function candidates(classes: readonly ClassInfo[]): string {
  const shown = classes
    .slice(0, MOST_CANDIDATES)
    .map(({ id, source }) => (source ? `${id} (line ${source.span.line})` : id));
  const rest = classes.length - shown.length;
  return shown.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

function nearest(classes: ClassMap, name: string): ClassInfo[] {
  const wanted = name.split(".").at(-1)?.toLowerCase() ?? "";
  const gap = (info: ClassInfo): number => {
    const own = info.name.toLowerCase();
    return Math.min(distance(own, wanted), own.includes(wanted) ? 2 : Infinity);
  };
  const ranked = [...classes.values()]
    .filter(({ source }) => source)
    .map((info) => ({ info, gap: gap(info) }))
    .sort((a, b) => a.gap - b.gap);
  const best = ranked[0]?.gap ?? 0;
  return ranked
    .filter((one) => one.gap <= best + 1)
    .slice(0, MOST_CANDIDATES)
    .map(({ info }) => info);
}

/** The one class that `--class` means, if there is any. */
export function findClass(classes: ClassMap, name: string): ClassInfo | undefined {
  const byId = classes.get(name);
  if (byId) return byId;
  const matches = classesNamed(classes, name);
  if (matches.length <= 1) return matches[0];
  // A copy that a call makes, as `dataclass(slots=True)` does, keeps the name of the written class.
  const [written, other] = matches.filter(({ source }) => !source?.isFromCall);
  if (written && !other && matches.every(({ module }) => module === written.module)) return written;
  throw new InputError(`${name} is ambiguous. Choose from ${candidates(matches)}.`);
}

/** The same, or else a library's class that the input builds on. */
export function findAnyClass(classes: ClassMap, name: string): ClassInfo | undefined {
  const own = findClass(classes, name);
  if (own) return own;
  const matches = [...classes.values()].filter((info) => namesOfClass(info).includes(name));
  if (matches.length <= 1) return matches[0];
  throw new InputError(`${name} is ambiguous. Choose from ${candidates(matches)}.`);
}

export function noSuchClass(classes: ClassMap, name: string): InputError {
  const near = nearest(classes, name);
  const hint = near.length > 0 ? ` The nearest: ${candidates(near)}.` : "";
  return new InputError(`The input defines no class named ${name}.${hint}`);
}
