import { word, type Wording } from "./wording";

/** Why a value is unknown, or why a module may hold more names than are known. */
export type Reason =
  | { kind: "computed" }
  | { kind: "never-defined" }
  | { kind: "not-yet-defined" }
  | { kind: "not-always-defined" }
  | { kind: "python-2-only" }
  | { kind: "syntax-error" }
  | { kind: "no-attribute"; owner: string; name: string }
  | { kind: "module-not-found"; module: string }
  | { kind: "ambiguous-module"; module: string; paths: string[] }
  | { kind: "not-in-module"; module: string; name: string }
  | { kind: "import-cycle"; module: string }
  | { kind: "still-importing"; module: string }
  | { kind: "earlier-import-fails" }
  | { kind: "star-import"; module: string }
  | { kind: "imports-too-deep" }
  | { kind: "compiled-module"; module: string }
  | { kind: "unreadable-file"; path: string }
  | { kind: "sets-names"; module: string }
  | { kind: "defines-names" }
  | { kind: "class-facts-missing" }
  | { kind: "module-facts-missing"; module: string }
  | { kind: "not-recorded"; module: string }
  | { kind: "module-not-in-pack"; module: string; pack: string }
  | { kind: "not-in-original"; module: string }
  | { kind: "build-dependent" };

const CLAUSES: Wording<Reason> = {
  computed: () => "its value is only known when the code runs",
  "never-defined": () => "it is not defined or imported",
  "not-yet-defined": () => "it is not defined yet",
  "not-always-defined": () => "it is not always defined",
  "python-2-only": () => "it exists only in Python 2",
  "syntax-error": () => "the line that defines it has a syntax error",
  "no-attribute": ({ owner, name }) => `${owner} has no attribute ${name}`,
  "module-not-found": ({ module }) => `the module ${module} was not found`,
  "ambiguous-module": ({ module, paths }) => `the module ${module} may be ${paths.join(" or ")}`,
  "not-in-module": ({ module, name }) => `${module} does not define ${name}`,
  "import-cycle": ({ module }) => `an import cycle through ${module} leaves it undefined here`,
  "still-importing": ({ module }) => `${module} is still being imported`,
  "earlier-import-fails": () => "an import before it fails",
  "star-import": ({ module }) => `it may come from "from ${module} import *"`,
  "imports-too-deep": () => "its imports go too deep to follow",
  "compiled-module": ({ module }) => `${module} is compiled`,
  "unreadable-file": ({ path }) => `${path} cannot be read`,
  "sets-names": ({ module }) => `${module} sets names as it runs`,
  "defines-names": () => "the module defines names as it runs",
  "class-facts-missing": () => "its facts could not be loaded",
  "module-facts-missing": ({ module }) => `the facts on ${module} could not be loaded`,
  "not-recorded": ({ module }) => `the recorded ${module} does not have it`,
  "module-not-in-pack": ({ module, pack }) => `the recorded ${pack} leaves out ${module}`,
  "not-in-original": ({ module }) => `it is not in ${module}`,
  "build-dependent": () => "it depends on the build",
};

/** The end of a sentence. */
export function describeReason(reason: Reason): string {
  return word(CLAUSES, reason);
}
