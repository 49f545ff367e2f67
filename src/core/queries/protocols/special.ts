import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import type { PythonVersion } from "../../model/source";
import { lineage } from "../lookup/owners";
import { memberOf, type Member } from "./members";

/** One piece of syntax, and the method that it calls. */
export interface Use {
  syntax: string;
  member: Member;
}

export interface Trait {
  name: string;
  /** "near": a part is lacking. "off": a method is set to `None`. */
  status: "has" | "near" | "off";
  uses: Use[];
  /** What a near miss lacks, or what is surprising. */
  note?: string;
  /** No news, so it earns no badge. */
  quiet?: true;
}

interface Subject {
  info: ClassInfo;
  ancestors: ClassInfo[];
  python: PythonVersion;
  lookUp: (syntax: string, name: string) => Use;
}

type Rule = (subject: Subject) => Trait | null;

const works = ({ member }: Use): boolean => member.state === "present";
const isOff = ({ member }: Use): boolean => member.state === "off";
const ownerOf = ({ member }: Use): ClassInfo | undefined => member.definition?.owner;

function lacks(info: ClassInfo, use: Use): string {
  const { name } = use.member;
  return isOff(use) ? `${ownerOf(use)?.label} sets ${name} to None` : `${info.label} lacks ${name}`;
}

/** A trait that takes all of its methods, which are given with their syntax. */
function needing(name: string, methods: Record<string, string>): Rule {
  return ({ info, lookUp }) => {
    const uses = Object.entries(methods).map(([method, syntax]) => lookUp(syntax, method));
    const failing = uses.find((one) => !works(one));
    if (!failing) return { name, status: "has", uses };
    if (!uses.some((one) => works(one) || isOff(one))) return null;
    const note = `${lacks(info, failing)}, so “${uses[0]?.syntax}” raises TypeError.`;
    return { name, status: uses.some(works) ? "near" : "off", uses, note };
  };
}

const iterable: Rule = (subject) => {
  const { info, lookUp } = subject;
  const direct = needing("iterable", { __iter__: "for item in x" })(subject);
  const indexed = lookUp("for item in x", "__getitem__");
  // A library's __getitem__ may be one for keys only, which a loop does not fall back on.
  if (direct || !works(indexed) || !ownerOf(indexed)?.source) return direct;
  const note = `${info.label} has no __iter__, so a loop asks for x[0], x[1] and so on, until an IndexError.`;
  return { name: "iterable", status: "has", uses: [indexed], note };
};

const iterator: Rule = ({ info, python, lookUp }) => {
  const [step, otherName] = python === 2 ? ["next", "__next__"] : ["__next__", "next"];
  const [next, iter] = [lookUp("next(x)", step), lookUp("iter(x)", "__iter__")];
  const trait = { name: "iterator", uses: [next, iter] };
  if (works(next) && works(iter)) return { ...trait, status: "has" };
  if (works(next))
    return {
      ...trait,
      status: "near",
      note: `next(x) works, but ${lacks(info, iter)}, which should return self.`,
    };
  const misnamed = lookUp("", otherName);
  if (!works(iter) || !works(misnamed) || !ownerOf(misnamed)?.source) return null;
  return {
    ...trait,
    status: "near",
    note: `${info.label} has ${otherName}, but Python ${python} calls ${step}.`,
  };
};

function declares({ ancestors }: Subject, abc: string): boolean {
  const ids = ancestors.flatMap(({ id, registeredWith = [], libraryRegistrations = [] }) => [
    id,
    ...registeredWith,
    ...libraryRegistrations.flat(),
  ]);
  return ids.includes(`collections.abc.${abc}`) || ids.includes(`collections.abc.Mutable${abc}`);
}

const subscriptable: Rule = (subject) => {
  const { info, lookUp } = subject;
  const [read, length] = [lookUp("x[key]", "__getitem__"), lookUp("len(x)", "__len__")];
  if (!works(read)) return null;
  const extras = [
    lookUp("x[key] = value", "__setitem__"),
    lookUp("del x[key]", "__delitem__"),
    lookUp("reversed(x)", "__reversed__"),
  ];
  const uses = [read, length, ...extras.filter(works)];
  const abc = ["Mapping", "Sequence"].find((one) => declares(subject, one));
  const name =
    abc?.toLowerCase() ?? (works(lookUp("", "keys")) ? "mapping" : "sequence or mapping");
  if (!works(length))
    return { name, status: "near", uses, note: `x[key] works, but ${lacks(info, length)}.` };
  const note =
    "Methods alone do not make it a Sequence or a Mapping for isinstance() or match: that takes inheritance or register().";
  return { name, status: "has", uses, ...(!abc && { note }) };
};

const descriptor: Rule = ({ info, lookUp }) => {
  const read = lookUp("owner.attr", "__get__");
  const writes = [
    lookUp("owner.attr = value", "__set__"),
    lookUp("del owner.attr", "__delete__"),
  ].filter(works);
  const trait = { name: "descriptor", uses: [read, ...writes] };
  if (works(read)) {
    const note =
      writes.length > 0
        ? "It is a data descriptor, so it comes before an instance's own attribute."
        : "It has no __set__, so an instance's own attribute hides it.";
    return { ...trait, status: "has", note };
  }
  if (writes.length === 0) return null;
  return {
    ...trait,
    status: "near",
    note: `${lacks(info, read)}, so it takes part in changes but not in reads.`,
  };
};

const hashable: Rule = ({ lookUp }) => {
  const hash = lookUp("hash(x), {x}, d[x]", "__hash__");
  const owner = ownerOf(hash);
  if (!owner) return null;
  const trait = { name: "hashable", uses: [hash], ...(!owner.source && { quiet: true as const }) };
  if (works(hash)) return { ...trait, status: "has" };
  const cause = hash.member.definition?.attribute.generatedBy;
  const note = `${owner.label}.__hash__ is None${cause ? ` because of ${cause}` : ""}, so an instance cannot be in a set or be a key.`;
  return { ...trait, status: "off", note };
};

/** A class written in C lists all six comparisons if it has any, so those with an order are named. */
const ORDERED_IN_C = new Set(
  `builtins.int builtins.float builtins.str builtins.bytes builtins.bytearray builtins.tuple
  builtins.list builtins.set builtins.frozenset collections.deque array.array decimal.Decimal
  datetime.date datetime.datetime datetime.time datetime.timedelta`.split(/\s+/),
);

function orders(use: Use): boolean {
  const { owner, attribute } = use.member.definition ?? {};
  if (!owner || !works(use)) return false;
  const isInC = !owner.source && attribute?.signature === "(self, value, /)";
  return !isInC || ORDERED_IN_C.has(owner.id);
}

const comparable: Rule = ({ info, lookUp }) => {
  const equal = lookUp("x == y", "__eq__");
  const pair = (sign: string, name: string, mirror: string, mirrorName: string): Use[] => {
    const [left, right] = [lookUp(`x ${sign} y`, name), lookUp(`x ${mirror} y`, mirrorName)];
    // Python tries the mirrored method, with the operands swapped.
    if (orders(left)) return [left, orders(right) ? right : { ...left, syntax: `y ${mirror} x` }];
    return orders(right) ? [right, { ...right, syntax: `y ${sign} x` }] : [];
  };
  const strict = pair("<", "__lt__", ">", "__gt__");
  const loose = pair("<=", "__le__", ">=", "__ge__");
  const trait = { name: "comparable", uses: [equal, ...strict, ...loose] };
  if (strict.length > 0) {
    const note = `sorted() works, but x <= y raises TypeError: ${info.label} lacks __le__ and __ge__.`;
    return { ...trait, status: "has", ...(loose.length === 0 && { note }) };
  }
  if (loose.length === 0 && (!works(equal) || ownerOf(equal)?.id === OBJECT_ID)) return null;
  const note = `${info.label} has no __lt__ or __gt__ that orders it, so x < y and sorted() raise TypeError.`;
  return { ...trait, status: "near", note, ...(loose.length === 0 && { quiet: true }) };
};

const RULES: readonly Rule[] = [
  needing("callable", { __call__: "x(…)" }),
  subscriptable,
  iterable,
  iterator,
  needing("sized", { __len__: "len(x)" }),
  needing("container", { __contains__: "item in x" }),
  needing("context manager", { __enter__: "with x", __exit__: "end of with" }),
  needing("awaitable", { __await__: "await x" }),
  needing("async iterable", { __aiter__: "async for item in x" }),
  needing("async context manager", {
    __aenter__: "async with x",
    __aexit__: "end of async with",
  }),
  descriptor,
  hashable,
  comparable,
];

/** What the special methods of a class make its instances. */
export function specialTraits(classes: ClassMap, info: ClassInfo, python: PythonVersion): Trait[] {
  if (!info.mro) return [];
  const lookUp = (syntax: string, name: string): Use => ({
    syntax,
    member: memberOf(classes, info, name),
  });
  const subject = { info, ancestors: lineage(classes, info), python, lookUp };
  // Python 2 orders everything, and its `__eq__` leaves hashing alone.
  const rules = RULES.filter((rule) => python === 3 || (rule !== comparable && rule !== hashable));
  return rules.flatMap((rule) => rule(subject) ?? []);
}

/** One sentence for each thing that could make the trait other than it is shown. */
export function traitDoubts({ uses }: Trait): Doubt[] {
  return distinctDoubts(uses.flatMap(({ member }) => member.doubts));
}
