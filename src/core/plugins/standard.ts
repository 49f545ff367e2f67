import type { Plugin } from "../evaluator/extension/plugin";
import { ABC_PLUGIN } from "./abc/plugin";
import { COLLECTIONS_PLUGIN } from "./collections/plugin";
import { CONTEXTLIB_PLUGIN } from "./contextlib/plugin";
import { COPY_PLUGIN } from "./copy/plugin";
import { DATACLASSES_PLUGIN } from "./dataclasses/plugin";
import { ENUM_PLUGIN } from "./enum/plugin";
import { FUNCTOOLS_PLUGIN } from "./functools/plugin";
import { IMPORTLIB_PLUGIN } from "./importlib/plugin";
import { INSPECT_PLUGIN } from "./inspect/plugin";
import { ITERTOOLS_PLUGIN } from "./itertools/plugin";
import { OPERATOR_PLUGIN } from "./operator/plugin";
import { RE_PLUGIN } from "./re/plugin";
import { SIX_PLUGIN } from "./six/plugin";
import { SUBCLASS_HOOKS_PLUGIN } from "./subclassHooks/plugin";
import { SYS_PLUGIN } from "./sys/plugin";
import { TYPES_PLUGIN } from "./types/plugin";
import { TYPING_PLUGIN } from "./typing/plugin";
import { UNITTEST_PLUGIN } from "./unittest/plugin";
import { WARNINGS_PLUGIN } from "./warnings/plugin";
import { WEAKREF_PLUGIN } from "./weakref/plugin";

/** Those of the standard library and its backports, which share much code. */
export const STANDARD_PLUGINS: readonly Plugin[] = [
  ABC_PLUGIN,
  COLLECTIONS_PLUGIN,
  CONTEXTLIB_PLUGIN,
  COPY_PLUGIN,
  DATACLASSES_PLUGIN,
  ENUM_PLUGIN,
  FUNCTOOLS_PLUGIN,
  IMPORTLIB_PLUGIN,
  INSPECT_PLUGIN,
  ITERTOOLS_PLUGIN,
  OPERATOR_PLUGIN,
  RE_PLUGIN,
  SIX_PLUGIN,
  SUBCLASS_HOOKS_PLUGIN,
  SYS_PLUGIN,
  TYPES_PLUGIN,
  TYPING_PLUGIN,
  UNITTEST_PLUGIN,
  WARNINGS_PLUGIN,
  WEAKREF_PLUGIN,
];
