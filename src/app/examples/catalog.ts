import type { PythonVersion } from "../../core/model/source";
import type { SavedView } from "../view/fields";

export interface Example {
  /** Its code is in `code/` and its note in `notes.ts`, under this name. */
  id: string;
  title: string;
  view: SavedView;
  python?: PythonVersion;
  /** The name in `code/` of an earlier version to compare it with. */
  earlier?: string;
}

function selecting(className: string, rest: SavedView = {}): SavedView {
  return { classId: `main.${className}`, ...rest };
}

function tracing(className: string, attribute: string, rest: SavedView = {}): SavedView {
  return selecting(className, { attribute, drawer: "lookup", ...rest });
}

const BASICS: Example[] = [
  {
    id: "overriding",
    title: "Overriding",
    view: tracing("Invoice", "render"),
  },
  {
    id: "class-and-instance",
    title: "Class and instance attributes",
    view: selecting("Lamp", { moment: 3 }),
  },
  {
    id: "mangling",
    title: "Name mangling",
    view: selecting("Tally"),
  },
  {
    id: "methods",
    title: "Bound, class and static methods",
    view: tracing("Race", "from_km"),
  },
  {
    id: "descriptors",
    title: "Properties and descriptors",
    view: tracing("Cube", "side"),
  },
  {
    id: "slots",
    title: "Slots",
    view: selecting("Point"),
  },
  {
    id: "patching",
    title: "Monkey-patching",
    view: selecting("Robot"),
  },
];

const ORDERS: Example[] = [
  {
    id: "diamond",
    title: "The diamond",
    view: selecting("Ledger"),
  },
  {
    id: "classic",
    title: "Classic classes in Python 2",
    python: 2,
    view: selecting("StudentSavings"),
  },
  {
    id: "last-occurrence",
    title: "Where “keep the last” fails",
    view: selecting("Offer", { tutorial: true }),
  },
  {
    id: "impossible",
    title: "An impossible order",
    view: selecting("Pickle", { isContradictionDrawn: true }),
  },
  {
    id: "cooperative",
    title: "super() and named parents",
    view: tracing("Copier", "start"),
  },
  {
    id: "mixin-order",
    title: "Mix-in order",
    view: tracing("Shed", "open"),
  },
  {
    id: "comparison",
    title: "What a change changes",
    earlier: "comparison-earlier",
    view: selecting("Account", { drawer: "changes" }),
  },
];

const RELATIONS: Example[] = [
  {
    id: "composition",
    title: "Composition",
    view: selecting("Bicycle", { layers: { has: true } }),
  },
  {
    id: "delegation",
    title: "Delegation",
    view: selecting("Watched", { drawer: "lookup", query: "count" }),
  },
  {
    id: "factory",
    title: "A class factory",
    view: selecting("Settings"),
  },
  {
    id: "abstract",
    title: "Abstract classes and register",
    view: selecting("Blob", { drawer: "traits" }),
  },
  {
    id: "special",
    title: "Special methods",
    view: selecting("Playlist", { drawer: "traits" }),
  },
  {
    id: "exceptions",
    title: "Exceptions",
    view: selecting("SoldOut", { drawer: "traits" }),
  },
  {
    id: "metaclasses",
    title: "Metaclasses",
    view: tracing("Spelling", "describe", { lookupTarget: "class", layers: { metaclass: true } }),
  },
];

const LIBRARIES: Example[] = [
  {
    id: "tkinter",
    title: "A display mix-in on a widget",
    view: tracing("Bell", "__repr__", { order: "c3" }),
  },
  {
    id: "django",
    title: "A Django view",
    view: tracing("OrderList", "get_context_data", { order: "c3" }),
  },
  {
    id: "flow",
    title: "The flow of a request",
    view: tracing("EditRecipe", "dispatch", { isFlowOpen: true, order: "c3" }),
  },
];

export const EXAMPLE_GROUPS: readonly { title: string; examples: readonly Example[] }[] = [
  { title: "Attributes", examples: BASICS },
  { title: "Orders", examples: ORDERS },
  { title: "Relations", examples: RELATIONS },
  { title: "Libraries", examples: LIBRARIES },
];

export function findExample(id: string): Example | undefined {
  return EXAMPLE_GROUPS.flatMap(({ examples }) => examples).find((example) => example.id === id);
}
