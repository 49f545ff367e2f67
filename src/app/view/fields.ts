import { DRAWER_VIEWS, SHOWN_ORDERS } from "../../core/model/view";
import {
  partsOf,
  readFlag,
  readLayers,
  readListOf,
  readMatrixFilters,
  readOneOf,
  readPosition,
  readScope,
  readText,
  readTrialEdits,
  type Reader,
} from "./readers";

/** What a field's value lasts as long as: the selected class, the code, or the tab. */
export type Lifetime = "class" | "code" | "tab";

interface Field<Value> {
  lifetime: Lifetime;
  read: Reader<Value>;
  initial: Value;
}

function field<Value>(
  lifetime: Lifetime,
  read: Reader<Value>,
  initial: NoInfer<Value>,
): Field<Value> {
  return { lifetime, read, initial };
}

function optional<Value>(lifetime: Lifetime, read: Reader<Value>): Field<Value | null> {
  return { lifetime, read, initial: null };
}

/** A line here is all that a field needs to be saved, shared and reset. Links hold these names. */
const FIELDS = {
  classId: optional("code", readText),
  /** A runtime name, looked up from the selected class. */
  attribute: optional("code", readText),
  /** The instance that a lookup starts from. */
  objectId: optional("code", readText),

  scope: field("code", readScope, {}),
  /** How far the overview of families is scrolled, in pixels. */
  overviewScroll: field("code", readPosition, 0),
  layers: field("tab", readLayers, {}),
  /** The cards that list all of their attributes. */
  unfolded: field("code", readListOf(readText), []),
  /** The position of the statement slider. Null at the end. */
  moment: optional("code", readPosition),

  /** Which order is drawn and numbered on the graph. */
  order: field("tab", readOneOf(SHOWN_ORDERS), "both"),
  /** Whether the rule that tutorials teach has a column beside the two orders. */
  tutorial: field("tab", readFlag, false),
  /** How many classes of each order playback has reached. Null shows them all. */
  step: optional("class", readPosition),
  /** The explanation that takes the place of the two orders. */
  topic: optional("class", readOneOf(["merge", "why", "whatIf"])),
  mergeStep: field("class", readPosition, 0),
  /** The two classes that "Why first?" is asked about. */
  pair: optional("class", readListOf(readText)),
  /** The bases as "What if" has arranged them, each as it is written. */
  trialBases: optional("class", readListOf(readText)),
  /** What else it has changed. */
  trialEdits: optional("class", readTrialEdits),
  isContradictionDrawn: field("class", readFlag, false),
  /** Whether the selected class is shown written out as one. */
  isFlatShown: field("class", readFlag, false),
  attributeView: field("tab", readOneOf(["all", "own", "byClass"]), "all"),

  /** Null while the drawer under the graph is closed. */
  drawer: optional("code", readOneOf(DRAWER_VIEWS)),
  /** The name or operator to trace. It outlasts the selection, so that classes can be compared. */
  query: field("code", readText, ""),
  lookupTarget: field("code", readOneOf(["instance", "class"]), "instance"),
  /** Whether the flow of the traced name takes the place of its trace. */
  isFlowOpen: field("code", readFlag, false),
  /** The rows of the flow that are not folded or unfolded as they were at first. */
  flowFolds: field("class", readListOf(readText), []),
  flowStep: optional("class", readText),
  /** The trait that a badge asked to have explained. */
  trait: optional("code", readText),
  /** The other class in the question "Subclass?". */
  possibleBase: optional("code", readText),
  matrixFilters: field("tab", readMatrixFilters, { private: true, special: true, library: false }),
};

/** What is selected and opened. */
export type View = { [Name in keyof typeof FIELDS]: (typeof FIELDS)[Name]["initial"] };

/** A view as an example, a link or saved work holds it. What is left out has its initial value. */
export type SavedView = Partial<View>;

function viewOf(valueOf: (field: Field<unknown>, name: keyof View) => unknown): SavedView {
  const entries = Object.entries(FIELDS).map(([name, field]) => [
    name,
    valueOf(field, name as keyof View),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export const INITIAL_VIEW = viewOf(({ initial }) => initial) as View;

/** The fields of `view` that have one of the lifetimes. */
export function fieldsOf(view: SavedView, ...lifetimes: Lifetime[]): SavedView {
  return viewOf(({ lifetime }, name) => (lifetimes.includes(lifetime) ? view[name] : undefined));
}

export function withoutInitial(view: SavedView): SavedView {
  return viewOf(({ initial }, name) =>
    JSON.stringify(view[name]) === JSON.stringify(initial) ? undefined : view[name],
  );
}

/** A part that makes no sense is left out, as the code is still worth opening. */
export function readView(stored: unknown): SavedView {
  const parts = partsOf(stored);
  return viewOf(({ read }, name) => (parts[name] === undefined ? undefined : read(parts[name])));
}
