import { argument, type Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { markNameAltered } from "../../evaluator/heap/hierarchy";
import { classesBehind, isSourceClass } from "../../evaluator/heap/provenance";
import { NONE } from "../../evaluator/heap/values";
import { loseTrack } from "../../evaluator/objects/instances";
import { passOn } from "../django/written";
import { createSerializer } from "./serializers";

const SERIALIZER_METACLASS = "rest_framework.serializers.SerializerMetaclass";
const SET_BY_AS_VIEW = ["name", "description", "suffix", "detail", "basename"];

/** A router keeps the view set. Once its URLs are read, `as_view` sets a few names on that. */
const register: Native = (_, args) => {
  const [[router], viewSet] = [args.positional, argument(args, 2, "viewset")];
  if (!viewSet) return undefined;
  if (router?.kind === "instance") loseTrack(router);
  for (const cls of classesBehind([viewSet]).filter(isSourceClass))
    for (const name of SET_BY_AS_VIEW)
      markNameAltered(cls, name, { by: "its router", reach: "sets" });
  return NONE;
};

export const REST_FRAMEWORK_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    "rest_framework.routers.BaseRouter.register": register,
    ...passOn(SERIALIZER_METACLASS, "_declared_fields"),
  },
  metaclasses: { [SERIALIZER_METACLASS]: createSerializer },
};
