import type { Native } from "../../evaluator/builtins/native";
import { construct, winningMetaclass } from "../../evaluator/classes/construct";
import { classesIn, classFromCall } from "../../evaluator/classes/metaclasses";
import type { Hooks, Plugin } from "../../evaluator/extension/plugin";
import { findMember, markNameAltered } from "../../evaluator/heap/hierarchy";
import {
  INERT,
  literal,
  NONE,
  positional,
  textOf,
  UNKNOWN,
  type PyClass,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { declares, each } from "../shared/declarations";
import { classDecorator, IDENTITY } from "../shared/decorators";
import { generate, method } from "../shared/generated";
import { COLUMN, PROPERTY } from "./attributes";
import { BACKREF, BY, doubtDataclass, mapClass, setUpBase } from "./mapping";

const API = "sqlalchemy.orm.decl_api";
const CONSTRUCTORS = "sqlalchemy.orm._orm_constructors";

const declare: Hooks["subclassed"] = (vm, cls) => {
  const isBase = cls.bases.some(
    ({ module, name }) => module === API && name.startsWith("DeclarativeBase"),
  );
  if (isBase) setUpBase(vm, cls);
  else mapClass(vm, cls);
};

/** For a function of the source, which is given the class at this position. */
function onClass(position: number, work: (vm: Machine, cls: PyClass) => void): Native {
  const apply = classDecorator((cls, vm) => {
    work(vm, cls);
    return null;
  });
  return (vm, args) => apply(vm, positional(args.positional[position] ?? UNKNOWN));
}

const declarativeBase: Native = (vm, args) => {
  const { keywords, call } = args;
  if (!call || args.moreKeywords) return undefined;
  const given = keywords.get("cls") ?? vm.classes.object;
  const bases = given.kind === "class" ? [given] : classesIn(given);
  const name = textOf(keywords.get("name") ?? literal("Base"));
  const asked =
    keywords.get("metaclass") ?? vm.attribute(vm.modules.load(API, call.scope), "DeclarativeMeta");
  if (!bases || name === null || asked.kind !== "class") return UNKNOWN;
  const metaclass = winningMetaclass(vm, asked, bases);
  if (metaclass.kind !== "class") return UNKNOWN;

  const cls = classFromCall(vm, name, args);
  cls.module = API;
  cls.members.set("__abstract__", { value: literal(true), generated: { by: BY } });
  if (keywords.has("constructor")) markNameAltered(cls, "__init__", { by: BY, reach: "sets" });
  else generate(cls, BY, { __init__: method("(self, **kwargs)") });
  if (bases.some(({ mro }) => findMember(mro, "__class_getitem__")))
    markNameAltered(cls, "__class_getitem__", { by: BY, reach: "sets" });
  cls.failure = construct(vm, cls, metaclass, bases, positional());
  setUpBase(vm, cls);
  return cls;
};

const AS_DECLARATIVE = `${API}.as_declarative`;

/** The decorated class becomes the parent of a new base with its name. */
const asDeclarative: Native = (vm, args, options) => {
  const cls = args.positional[0];
  if (!options) return { kind: "native", name: AS_DECLARATIVE, options: args };
  if (cls?.kind !== "class") return undefined;
  const keywords = new Map(options.keywords).set("cls", cls).set("name", literal(cls.name));
  return declarativeBase(vm, { ...options, keywords });
};

const inert: Native = () => INERT;

export const SQLALCHEMY_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    [`${API}.declarative_base`]: declarativeBase,
    "sqlalchemy.ext.declarative.declarative_base": declarativeBase,
    [`${API}.registry.generate_base`]: declarativeBase,
    [AS_DECLARATIVE]: asDeclarative,
    "sqlalchemy.ext.declarative.as_declarative": asDeclarative,
    [`${API}.registry.as_declarative_base`]: asDeclarative,
    "sqlalchemy.util.deprecations.moved_20": () => IDENTITY,
    [`${API}.registry.mapped`]: onClass(1, mapClass),
    [`${API}.declarative_mixin`]: (_, args) => args.positional[0],
    [`${API}._setup_declarative_base`]: onClass(0, setUpBase),
    "sqlalchemy.orm.decl_base._as_declarative": onClass(1, mapClass),
    "sqlalchemy.orm.decl_base._ClassScanMapperConfig._apply_dataclasses_to_any_class": onClass(
      2,
      (_, cls) => doubtDataclass(cls),
    ),
    ...each(API, "DeclarativeMeta.__init__ _check_not_declarative", () => NONE),
    [`${CONSTRUCTORS}.mapped_column`]: declares(COLUMN),
    [`${CONSTRUCTORS}.backref`]: declares(BACKREF),
    ...each(
      CONSTRUCTORS,
      "relationship dynamic_loader column_property composite deferred query_expression synonym",
      declares(PROPERTY),
    ),
    "sqlalchemy.orm.mapper.validates": () => IDENTITY,
    // A statement or a session is given mapped classes, and changes none.
    ...each(CONSTRUCTORS, "aliased with_polymorphic", inert),
    ...each("sqlalchemy.sql._dml_constructors", "insert update delete", inert),
    "sqlalchemy.sql._selectable_constructors.select": inert,
    ...each("sqlalchemy.orm.session", "Session sessionmaker", inert),
  },
  metaclasses: {
    [`${API}.DeclarativeMeta`]: (vm, { cls, bases, args }, create) => {
      const failure = create(bases, args);
      if (!failure) mapClass(vm, cls);
      return failure;
    },
  },
  subclassed: {
    ...each(API, "DeclarativeBase DeclarativeBaseNoMeta", declare),
    [`${API}.MappedAsDataclass`]: (_, cls) => doubtDataclass(cls),
  },
};
