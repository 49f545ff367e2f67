import type { RecordedModule } from "./format";

export function topOf(module: string): string {
  return module.split(".", 1)[0] ?? module;
}

/** One package's facts under another's name, with the references to its own classes and modules. */
export function renamed(facts: RecordedModule, lender: string, borrower: string): RecordedModule {
  const text = JSON.stringify(facts).replaceAll(`"${lender}.`, `"${borrower}.`);
  return JSON.parse(text) as RecordedModule;
}
