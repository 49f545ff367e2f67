import type { Native } from "../../evaluator/builtins/native";
import { typeNew } from "../../evaluator/classes/metaclasses";
import type { Plugin } from "../../evaluator/extension/plugin";
import { dict } from "../../evaluator/heap/containers";
import { markAltered, markNameAltered } from "../../evaluator/heap/hierarchy";
import { INERT, UNKNOWN } from "../../evaluator/heap/values";
import { parametersOf } from "../../evaluator/importing/reliance";
import { declares, each } from "../shared/declarations";
import { classDecorator, IDENTITY } from "../shared/decorators";
import { keywordsAsDict } from "./config";
import { FIELD, PRIVATE } from "./fields";
import { parametrize } from "./generics";
import { BASE_MODEL, createModel } from "./models";

const METACLASS = "pydantic._internal._model_construction.ModelMetaclass";
const VALIDATOR = "pydantic.functional_validators.field_validator.decorator";
const COMPUTED = "pydantic.fields.computed_field";

/** A validator whose first parameter is `cls` becomes a class method. */
const markValidator: Native = (_, { positional: [callee] }) =>
  callee?.kind === "function" && parametersOf(callee.node)[0]?.name === "cls"
    ? { kind: "wrapper", type: "classmethod", callee }
    : callee;

const validator: Native = () => ({ kind: "native", name: VALIDATOR });

const computedField: Native = (_, { positional: [callee] }) => {
  if (!callee) return { kind: "native", name: COMPUTED };
  return callee.kind === "function" ? { kind: "wrapper", type: "property", callee } : callee;
};

const DATACLASS = "pydantic.dataclasses.dataclass";

/** It writes special methods, and takes the defaults of fields off the class. */
const doubtDataclass = classDecorator((cls) => {
  const by = "pydantic's @dataclass";
  markAltered(cls, { by, reach: "sets", prefix: "__", suffix: "__" });
  for (const name of cls.annotations.keys()) markNameAltered(cls, name, { by, reach: "data" });
  return null;
});

export const PYDANTIC_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    [`${METACLASS}.__new__`]: typeNew,
    [`${METACLASS}.__prepare__`]: (vm) => dict(vm, []),
    "pydantic.config.ConfigDict": keywordsAsDict,
    "pydantic.fields.Field": declares(FIELD),
    "pydantic.fields.PrivateAttr": declares(PRIVATE),
    [DATACLASS]: (vm, args) =>
      args.positional.length > 0 ? doubtDataclass(vm, args) : { kind: "native", name: DATACLASS },
    [COMPUTED]: computedField,
    "pydantic.deprecated.class_validators.root_validator": (vm, args) =>
      args.positional.length > 0 ? markValidator(vm, args) : validator(vm, args),
    // It only reads private attributes and extra fields.
    [`${BASE_MODEL}.__getattr__`]: () => UNKNOWN,
    [VALIDATOR]: markValidator,
    ...each("pydantic.functional_validators", "field_validator model_validator", validator),
    "pydantic.deprecated.class_validators.validator": validator,
    "pydantic.functional_serializers.field_serializer": () => IDENTITY,
    "pydantic.functional_serializers.model_serializer": (_, args) => args.positional[0] ?? IDENTITY,
    // These are given a model, and change none of its names.
    ...each(
      BASE_MODEL,
      "model_rebuild model_validate model_validate_json model_json_schema model_construct",
      () => INERT,
    ),
    "pydantic.type_adapter.TypeAdapter": () => INERT,
  },
  metaclasses: { [METACLASS]: createModel },
  // It only checks the configuration.
  subclassed: { "pydantic.root_model.RootModel": () => undefined },
  subscripts: { [BASE_MODEL]: parametrize },
};
