import { truthOf, type Truth } from "../../evaluator/evaluate/truth";
import { dict } from "../../evaluator/heap/containers";
import { isFullyKnown } from "../../evaluator/heap/hierarchy";
import type { Arguments, Binding, Dict, PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";

/** The keywords of a class statement that pydantic keeps from `__init_subclass__`. */
const KEYS = new Set(
  `alias_generator allow_inf_nan arbitrary_types_allowed cache_strings coerce_numbers_to_str
  defer_build extra field_title_generator from_attributes frozen hide_input_in_errors ignored_types
  json_encoders json_schema_extra json_schema_mode_override
  json_schema_serialization_defaults_required loc_by_alias model_title_generator plugin_settings
  polymorphic_serialization populate_by_name protected_namespaces regex_engine revalidate_instances
  schema_generator ser_json_bytes ser_json_inf_nan ser_json_temporal ser_json_timedelta
  serialize_by_alias str_max_length str_min_length str_strip_whitespace str_to_lower str_to_upper
  strict title url_preserve_empty_path use_attribute_docstrings use_enum_values val_json_bytes
  val_temporal_unit validate_assignment validate_by_alias validate_by_name validate_default
  validate_return validation_error_cause`.split(/\s+/),
);

export function keywordsAsDict(vm: Machine, { keywords, ...args }: Arguments): Dict {
  const entries = [...keywords].map(([name, value]): [string, Binding] => [name, { value }]);
  return dict(vm, entries, !args.moreKeywords && args.positional.length === 0);
}

function keywordsWhere(args: Arguments, isConfig: boolean): Arguments {
  const keywords = new Map([...args.keywords].filter(([name]) => KEYS.has(name) === isConfig));
  return { ...args, positional: [], keywords };
}

export function withoutConfig(args: Arguments): Arguments {
  return keywordsWhere(args, false);
}

/** What a class says in `model_config` or in the older `class Config`. Null if that is not known. */
function writtenConfig(vm: Machine, cls: PyClass, isBase: boolean): Dict | null {
  const binding = isBase
    ? cls.mro.map(({ members }) => members.get("model_config")).find(Boolean)
    : (cls.members.get("model_config") ?? cls.members.get("Config"));
  if (!binding || (cls.facts && cls.module.startsWith("pydantic."))) return dict(vm, []);
  const { value, maybe } = binding;
  if (maybe) return null;
  if (value.kind !== "class") return value.kind === "dict" ? value : null;
  const entries = value.mro.toReversed().flatMap(({ members }) => [...members]);
  const known = entries.filter(([name]) => KEYS.has(name));
  return dict(vm, known, isFullyKnown(value.mro));
}

/** A later base wins over an earlier one, against the order of lookup. */
export function mergedConfig(vm: Machine, cls: PyClass, args: Arguments): Dict {
  const layers = [
    ...cls.bases.map((base) => writtenConfig(vm, base, true)),
    writtenConfig(vm, cls, false),
    keywordsAsDict(vm, keywordsWhere(args, true)),
  ];
  const lastOpen = layers.findLastIndex((layer) => !layer?.complete);
  const entries = layers.slice(Math.max(lastOpen, 0)).flatMap((one) => [...(one?.entries ?? [])]);
  return dict(vm, entries, lastOpen < 0 && cls.doubts.length === 0);
}

export function isSet(vm: Machine, config: Dict, key: string): Truth {
  const binding = config.entries.get(key);
  if (!binding) return config.complete ? false : null;
  return binding.maybe ? null : truthOf(vm, binding.value);
}
