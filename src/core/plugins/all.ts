import type { Plugin } from "../evaluator/extension/plugin";
import { ABC_PLUGIN } from "./abc/plugin";
import { COLLECTIONS_PLUGIN } from "./collections/plugin";
import { DATACLASSES_PLUGIN } from "./dataclasses/plugin";
import { DJANGO_PLUGIN } from "./django/plugin";
import { ENUM_PLUGIN } from "./enum/plugin";
import { FUNCTOOLS_PLUGIN } from "./functools/plugin";
import { IMPORTLIB_PLUGIN } from "./importlib/plugin";
import { INSPECT_PLUGIN } from "./inspect/plugin";
import { SIX_PLUGIN } from "./six/plugin";
import { SYS_PLUGIN } from "./sys/plugin";
import { TYPES_PLUGIN } from "./types/plugin";
import { TYPING_PLUGIN } from "./typing/plugin";
import { UNITTEST_PLUGIN } from "./unittest/plugin";
import { WARNINGS_PLUGIN } from "./warnings/plugin";

export const PLUGINS: readonly Plugin[] = [
  ABC_PLUGIN,
  COLLECTIONS_PLUGIN,
  DATACLASSES_PLUGIN,
  DJANGO_PLUGIN,
  ENUM_PLUGIN,
  FUNCTOOLS_PLUGIN,
  IMPORTLIB_PLUGIN,
  INSPECT_PLUGIN,
  SIX_PLUGIN,
  SYS_PLUGIN,
  UNITTEST_PLUGIN,
  TYPES_PLUGIN,
  TYPING_PLUGIN,
  WARNINGS_PLUGIN,
];
