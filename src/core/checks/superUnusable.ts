import type { Analysis } from "../model/analysis";
import type { ClassMap } from "../model/classes";
import type { Diagnostic, Fix } from "../model/diagnostics";
import type { SuperFault } from "../model/facts";
import type { Place } from "../model/source";
import type { Definition } from "../queries/lookup/owners";
import type { Statement } from "../syntax/tree";
import { dottedName } from "../syntax/walk";
import { label } from "./chains/context";
import { notedIfExpected } from "./proof/expectedFailures";
import { isSure } from "./proof/settled";
import type { Sources } from "./sourceLines";
import { surroundingsOf } from "./surroundings";

const FAULTS: Record<SuperFault["kind"], { exceptions: string[]; problem: string }> = {
  generator: {
    exceptions: ["TypeError"],
    problem: "super() raises TypeError in a generator expression, which has no self of its own",
  },
  "inner-function": {
    exceptions: ["RuntimeError", "TypeError"],
    problem: "super() fails in an inner function, which has no self of its own",
  },
  "static-method": {
    exceptions: ["RuntimeError", "TypeError"],
    problem: "super() fails in a static method, which gets neither an instance nor a class",
  },
  "starred-self": {
    exceptions: ["RuntimeError"],
    problem: "super() raises RuntimeError, as it cannot take self out of *args",
  },
  "outside-class": {
    exceptions: ["RuntimeError"],
    problem: "super() raises RuntimeError in a function that is written outside a class",
  },
  assigned: {
    exceptions: ["AttributeError"],
    problem: "super() only reads attributes, so setting or deleting one raises AttributeError",
  },
};

const PLAIN_DECORATORS = new Set(["classmethod", "staticmethod", "property"]);

/** The definitions whose function holds the place, the innermost first. */
function holdersOf(classes: ClassMap, { file, line }: Place): Definition[] {
  const holders = [...classes.values()]
    .filter(({ source }) => source?.file === file)
    .flatMap((owner) => owner.attributes.map((attribute) => ({ owner, attribute })))
    .filter(
      ({ attribute: { method } }) =>
        method?.span && method.span.line <= line && line <= method.span.endLine,
    );
  const start = ({ attribute }: Definition): number => attribute.method?.span?.line ?? 0;
  return holders.sort((a, b) => start(b) - start(a));
}

/** The long form needs neither a class around it nor an argument of its own. */
function spellOut({ kind, place }: SuperFault, holders: Definition[], around: Statement[]): Fix[] {
  const [holder, another] = holders;
  const self = holder?.attribute.method?.parameters?.[0];
  const isMendable = kind === "generator" || kind === "inner-function" || kind === "outside-class";
  if (!holder || another || !isMendable || holder.attribute.kind === "staticmethod") return [];
  const isShadowed =
    around.filter(
      (node) => node.kind === "def" && node.parameters.some(({ name }) => name === self?.name),
    ).length > 1;
  if (!self?.kind.startsWith("positional") || isShadowed) return [];
  const text = `super(${holder.owner.qualname.replace(/.*<locals>\./, "")}, ${self.name})`;
  return [{ title: `Use ${text}`, edits: [{ ...place, text }] }];
}

function report(classes: ClassMap, sources: Sources, fault: SuperFault): Diagnostic[] {
  const { kind, place } = fault;
  const { exceptions, problem } = FAULTS[kind];
  const holders = holdersOf(classes, place);
  const [holder] = holders;
  const { statements } = surroundingsOf(sources, place);
  const isDecorated = statements.some(
    (node) =>
      node.kind === "def" &&
      node.decorators.some((one) => !PLAIN_DECORATORS.has(dottedName(one) ?? "")),
  );
  // An unknown decorator may rebuild the function inside a class.
  if (kind === "outside-class" && isDecorated && !(holder && isSure(holder))) return [];
  const finding: Diagnostic = {
    code: "super-unusable",
    severity: "warning",
    message: holder ? `In ${label(holder)}, ${problem}.` : `${problem}.`,
    ...(holder && { classId: holder.owner.id, attribute: holder.attribute.name }),
    fixes: spellOut(fault, holders, statements),
    ...place,
  };
  const judged = exceptions.map((exception) => notedIfExpected(sources, finding, exception));
  return [judged.find(({ severity }) => severity === "info") ?? finding];
}

/** `super()` in a place where it cannot work. */
export function superUnusable({ classes, facts }: Analysis, sources: Sources): Diagnostic[] {
  return facts.superFaults.flatMap((fault) => report(classes, sources, fault));
}
