import type { Doubt } from "../doubts";
import type { Reason } from "./reasons";

const RECORD = (module: string): string => `"mroscope record ${module}"`;

function remedyFor(reason: Reason): string {
  switch (reason.kind) {
    case "module-not-found":
    case "module-not-in-pack":
    case "star-import":
      return `Add the source of ${reason.module}, or its environment with --search-path, or the facts from ${RECORD(reason.module)}.`;
    case "compiled-module":
    case "not-recorded":
    case "sets-names":
      return `The facts from ${RECORD(reason.module)} would resolve it.`;
    case "computed":
      return "If a function loads it by name, list that under loaders in [tool.mroscope]. Otherwise only running it shows it.";
    case "ambiguous-module":
      return "Open only the one that is meant, with the code that imports it.";
    case "never-defined":
      return "Import it, or add its class.";
    case "not-yet-defined":
      return "Define it before this class.";
    case "not-always-defined":
      return "Define it on every path.";
    case "python-2-only":
      return "Choose Python 2, or use its name in Python 3.";
    case "syntax-error":
    case "unreadable-file":
    case "earlier-import-fails":
      return "Mending that would resolve it.";
    case "no-attribute":
    case "not-in-module":
    case "not-in-original":
      return "Check its spelling, and the version that is read.";
    case "import-cycle":
    case "still-importing":
      return "Breaking the import cycle would resolve it.";
    case "class-facts-missing":
    case "module-facts-missing":
      return "They are fetched again at the next edit.";
    default:
      return 'The facts from "mroscope record" would resolve it.';
  }
}

/** For an unknown base, a sentence on what would resolve it. */
export function remedyOf(doubt: Doubt): string | undefined {
  return doubt.kind === "unknown-base" ? remedyFor(doubt.reason) : undefined;
}

export function withRemedy(sentence: string, doubt: Doubt): string {
  const remedy = remedyOf(doubt);
  return remedy ? `${sentence} ${remedy}` : sentence;
}
