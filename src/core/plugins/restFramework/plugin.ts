import { argument, type Native } from "../../evaluator/builtins/native";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import type { Plugin } from "../../evaluator/extension/plugin";
import { markNameAltered } from "../../evaluator/heap/hierarchy";
import { classesBehind, isSourceClass } from "../../evaluator/heap/provenance";
import { NONE, UNKNOWN } from "../../evaluator/heap/values";
import { passOn } from "../django/written";
import { createSerializer } from "./serializers";

const SERIALIZER_METACLASS = "rest_framework.serializers.SerializerMetaclass";
const SET_BY_AS_VIEW = ["name", "description", "suffix", "detail", "basename"];

/** A router keeps the view set. Once its URLs are read, `as_view` sets a few names on that. */
const register: Native = (_, args) => {
  const viewSet = argument(args, 2, "viewset");
  if (!viewSet) return undefined;
  for (const cls of classesBehind([viewSet]).filter(isSourceClass))
    for (const name of SET_BY_AS_VIEW)
      markNameAltered(cls, name, { by: "its router", reach: "sets" });
  return NONE;
};

/** With its state known, a router of the project's own is sure to have the library's `register`. */
function stores(...names: string[]): Native {
  return (vm, { positional: [router] }) => {
    if (router?.kind !== "instance" || !router.cls.mro.some(({ facts }) => facts?.members.register))
      return undefined;
    for (const name of names) storeAttribute(vm, router, name, { value: UNKNOWN });
    return NONE;
  };
}

export const REST_FRAMEWORK_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    "rest_framework.routers.BaseRouter.register": register,
    "rest_framework.routers.SimpleRouter.__init__": stores("registry", "trailing_slash"),
    "rest_framework.routers.DefaultRouter.__init__": stores(
      "registry",
      "trailing_slash",
      "root_renderers",
    ),
    ...passOn(SERIALIZER_METACLASS, "_declared_fields"),
  },
  metaclasses: { [SERIALIZER_METACLASS]: createSerializer },
};
