import { LAYERS, type GraphScope, type LayerChoices } from "../../core/model/view";
import type { MatrixFilters } from "../../core/queries/attributes/matrix";
import type { TrialEdits } from "../../core/queries/trial/trial";

/** Reads a value from a link or from storage. Undefined if it makes no sense. */
export type Reader<Value> = (stored: unknown) => Value | undefined;

export const readText: Reader<string> = (stored) =>
  typeof stored === "string" ? stored : undefined;

export const readFlag: Reader<boolean> = (stored) =>
  typeof stored === "boolean" ? stored : undefined;

export const readPosition: Reader<number> = (stored) =>
  typeof stored === "number" && Number.isInteger(stored) && stored >= 0 ? stored : undefined;

export function readOneOf<const Value>(allowed: readonly Value[]): Reader<Value> {
  return (stored) => allowed.find((value) => value === stored);
}

export function readListOf<Item>(read: Reader<Item>): Reader<readonly Item[]> {
  return (stored) =>
    Array.isArray(stored) ? stored.map(read).filter((item) => item !== undefined) : undefined;
}

export function partsOf(stored: unknown): Partial<Record<string, unknown>> {
  return typeof stored === "object" && stored !== null ? stored : {};
}

export const readScope: Reader<GraphScope> = (stored) => {
  const { module, focus, opened, wholeFamily, everything } = partsOf(stored);
  return {
    module: readText(module),
    focus: readText(focus),
    opened: readListOf(readText)(opened),
    wholeFamily: wholeFamily === true || undefined,
    everything: everything === true || undefined,
  };
};

export const readLayers: Reader<LayerChoices> = (stored) => {
  const layers = partsOf(stored);
  const chosen = LAYERS.filter((layer) => typeof layers[layer] === "boolean");
  return Object.fromEntries(chosen.map((layer) => [layer, layers[layer]]));
};

export const readMatrixFilters: Reader<MatrixFilters> = (stored) => {
  const filters = partsOf(stored);
  return {
    private: filters.private !== false,
    special: filters.special !== false,
    library: filters.library === true,
  };
};

export const readTrialEdits: Reader<TrialEdits> = (stored) => {
  const { written, imports, methods } = partsOf(stored);
  const readImports = readListOf((item) => {
    const { base, module } = partsOf(item);
    return typeof base === "string" && typeof module === "string" ? { base, module } : undefined;
  });
  const readMethods = readListOf((item) => {
    const { name, newName } = partsOf(item);
    return typeof name === "string" ? { name, newName: readText(newName) } : undefined;
  });
  return {
    written: readListOf(readText)(written) ?? [],
    imports: readImports(imports) ?? [],
    methods: readMethods(methods) ?? [],
  };
};
