import type { PythonVersion } from "../../core/model/source";
import type { SavedView } from "../view/fields";

export interface Example {
  /** Its code is in `code/`, under this name. */
  id: string;
  title: string;
  /** What to notice. */
  note: string;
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
    note: "Invoice inherits render from Report. Yet the self.title() inside it finds Invoice's title, because every lookup starts again at the instance's own class.",
  },
  {
    id: "class-and-instance",
    title: "Class and instance attributes",
    view: selecting("Lamp", { moment: 3 }),
    note: "Changing Lamp.watts reaches hall, but not desk, whose own watts shadows it. Move the slider in Objects to the end: del uncovers the class's value.",
  },
  {
    id: "mangling",
    title: "Name mangling",
    view: selecting("Tally"),
    note: "Both classes set self.__count, and the object ends up with two attributes. Python puts the class's name in front of each, so neither can overwrite the other.",
  },
  {
    id: "methods",
    title: "Bound, class and static methods",
    view: tracing("Race", "from_km"),
    note: "from_km is bound to the class that it is reached through, so here it makes a Race. Click double and is_valid to compare: one gets the instance, the other nothing.",
  },
  {
    id: "descriptors",
    title: "Properties and descriptors",
    view: tracing("Cube", "side"),
    note: "side has a __set__, so it is asked before the instance. That is why cube holds only _side. A property such as volume works in the same way.",
  },
  {
    id: "slots",
    title: "Slots",
    view: selecting("Point"),
    note: "A Point has room for x and y alone, so the last line raises AttributeError. Marker declares no slots, which gives it a __dict__ again.",
  },
  {
    id: "patching",
    title: "Monkey-patching",
    view: selecting("Robot"),
    note: "A function put on the class becomes a method, even for objects that already exist. The same function put on an instance is never bound, and gets no self.",
  },
];

const ORDERS: Example[] = [
  {
    id: "diamond",
    title: "The diamond",
    view: selecting("Ledger"),
    note: "Depth-first climbs from Cached straight to Store, and misses Audited's save. C3 holds Store back until both of its subclasses have had their turn.",
  },
  {
    id: "classic",
    title: "Classic classes in Python 2",
    python: 2,
    view: selecting("StudentSavings"),
    note: "Without object as a base, Python 2 searches depth-first, and the student pays Account's fee. Write class Account(object), and C3 finds Student's.",
  },
  {
    id: "last-occurrence",
    title: "Where “keep the last” fails",
    view: selecting("Offer", { tutorial: true }),
    note: 'Many tutorials say to go depth-first and keep each class\'s last occurrence. That puts Mails before Prints, against the order that Letter wrote. C3 never does so, and format gives "paper".',
  },
  {
    id: "impossible",
    title: "An impossible order",
    view: selecting("Pickle", { isContradictionDrawn: true }),
    note: "Brine wants Salt before Sugar, and Syrup wants the opposite. No order suits both, so Python refuses to create Pickle.",
  },
  {
    id: "cooperative",
    title: "super() and named parents",
    view: tracing("Copier", "start"),
    note: "In a Copier, Scanner's super() steps sideways to Printer, and Device.start runs once. Now select OldCopier: it names its parents, and the power goes on twice.",
  },
  {
    id: "mixin-order",
    title: "Mix-in order",
    view: tracing("Shed", "open"),
    note: "Shed lists the mix-in last. Door.open comes first and does not call super(), so the lock is never checked. Vault has the order right.",
  },
  {
    id: "comparison",
    title: "What a change changes",
    earlier: "comparison-earlier",
    view: selecting("Account", { drawer: "changes" }),
    note: "Someone swapped the bases of Account. Cache.dispatch does not call super(), so Auth no longer checks anything, in Orders either. Swap them back, and the list follows.",
  },
];

const RELATIONS: Example[] = [
  {
    id: "composition",
    title: "Composition",
    view: selecting("Bicycle", { layers: { has: true } }),
    note: "A Tandem is a Bicycle, while a Bicycle has a Bell and Wheels. Parts are not in the order of lookup: ring is reached only through self.bell.",
  },
  {
    id: "delegation",
    title: "Delegation",
    view: selecting("Watched", { drawer: "lookup", query: "count" }),
    note: "Watched has no count, so __getattr__ passes the name on to its Shelf. Now trace len(x): operators skip __getattr__, and it fails.",
  },
  {
    id: "factory",
    title: "A class factory",
    view: selecting("Settings"),
    note: "Each call of with_history runs the class statement again. So there are two classes named Remembering, each with a base of its own.",
  },
  {
    id: "abstract",
    title: "Abstract classes and register",
    view: selecting("Blob", { drawer: "traits" }),
    note: "Blob leaves area abstract, so it cannot be instantiated. Puddle counts as a subclass of Shape through register, but inherits nothing and is never checked.",
  },
  {
    id: "special",
    title: "Special methods",
    view: selecting("Playlist", { drawer: "traits" }),
    note: "Special methods, not bases, decide which syntax works on an object. Playlist can be looped over through __getitem__ alone, and is one method short of a context manager.",
  },
  {
    id: "exceptions",
    title: "Exceptions",
    view: selecting("SoldOut", { drawer: "traits" }),
    note: "An except clause catches a class and all that descend from it. SoldOut fits both clauses, and the first one wins.",
  },
  {
    id: "metaclasses",
    title: "Metaclasses",
    view: tracing("Spelling", "describe", { lookupTarget: "class", layers: { metaclass: true } }),
    note: "A class is an instance of its metaclass, and subclasses share it. So Spelling.describe() works, though describe is not in Spelling's order. Choose “On an instance”, and it is not found.",
  },
];

const LIBRARIES: Example[] = [
  {
    id: "tkinter",
    title: "A display mix-in on a widget",
    view: tracing("Bell", "__repr__", { order: "c3" }),
    note: "ShowsOptions has no base, yet its __repr__ calls self.keys(), which tkinter's Misc supplies. It must be listed first, as Misc has a __repr__ too.",
  },
  {
    id: "django",
    title: "A Django view",
    view: tracing("OrderList", "get_context_data", { order: "c3" }),
    note: "Three bases bring in a long order. The super() in TitleMixin goes on to Django's own mix-ins, which TitleMixin knows nothing of. Now trace dispatch, where the login is checked.",
  },
  {
    id: "flow",
    title: "The flow of a request",
    view: tracing("EditRecipe", "dispatch", { isFlowOpen: true, order: "c3" }),
    note: "One request moves back and forth between these classes. Django calls three methods of this file, and get_object runs twice: once for the test, and again in get or post. Click a step to see its code.",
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
