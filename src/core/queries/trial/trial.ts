export interface TrialEdits {
  /** The bases of the statement, when the trial began. */
  written: readonly string[];
  /** Where each added base that needs an import comes from. */
  imports: readonly { base: string; module: string }[];
  /** A method without a new name is removed. */
  methods: readonly { name: string; newName?: string }[];
}

/** How a class would be written instead. */
export interface Trial extends TrialEdits {
  bases: readonly string[];
}

/** Where each of `wanted` stands in `all`, with no position taken twice. -1 if it is not there. */
export function positionsIn(all: readonly string[], wanted: readonly string[]): number[] {
  const found: number[] = [];
  for (const one of wanted) {
    found.push(all.findIndex((other, index) => other === one && !found.includes(index)));
  }
  return found;
}

/** The bases start afresh when the statement no longer has those that the trial began with. */
export function trialOf(
  written: readonly string[],
  tried: readonly string[] | null,
  edits: TrialEdits | null,
): Trial {
  const began = edits?.written ?? tried ?? [];
  const holds = began.length === written.length && !positionsIn(written, began).includes(-1);
  return {
    written,
    bases: (holds && tried) || written,
    imports: edits?.imports ?? [],
    methods: edits?.methods ?? [],
  };
}

export function addedBases({ written, bases }: Trial): string[] {
  const positions = positionsIn(written, bases);
  return bases.filter((_, index) => positions[index] === -1);
}

export function changesBases({ written, bases }: Trial): boolean {
  return written.length !== bases.length || written.some((base, index) => base !== bases[index]);
}
