import { argument, type Native } from "../../evaluator/builtins/native";
import { storeAttribute } from "../../evaluator/evaluate/stores";
import type { Plugin } from "../../evaluator/extension/plugin";
import { markNameAltered } from "../../evaluator/heap/hierarchy";
import { classesBehind, isSourceClass } from "../../evaluator/heap/provenance";
import { NONE, UNKNOWN, type Value } from "../../evaluator/heap/values";
import { passOn } from "../django/written";
import { createSerializer } from "./serializers";

const SERIALIZER_METACLASS = "rest_framework.serializers.SerializerMetaclass";
const SET_BY_AS_VIEW = ["name", "description", "suffix", "detail", "basename"];

/** `as_view` sets a few names on a view set. A router calls it once its URLs are read. */
function markRouted(viewSet: Value | undefined, result: Value): Value | undefined {
  for (const cls of classesBehind(viewSet ? [viewSet] : []).filter(isSourceClass))
    for (const name of SET_BY_AS_VIEW)
      markNameAltered(cls, name, { by: "as_view()", reach: "sets" });
  return viewSet && result;
}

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
    "rest_framework.routers.BaseRouter.register": (_, args) =>
      markRouted(argument(args, 2, "viewset"), NONE),
    "rest_framework.viewsets.ViewSetMixin.as_view": (_, args) =>
      markRouted(args.positional[0], UNKNOWN),
    "rest_framework.views.APIView.as_view": () => UNKNOWN,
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
