/** The settings of a seeded property test. `SEED` and `RUNS` give another or a longer search. */
export function search(seed: number, numRuns: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.SEED ?? seed), numRuns: Number(process.env.RUNS ?? numRuns) };
}
