import { argument, type Native } from "../../evaluator/builtins/native";
import { aliasOf } from "../../evaluator/evaluate/subscripts";
import type { Plugin } from "../../evaluator/extension/plugin";
import { dict, exactEntries } from "../../evaluator/heap/containers";
import { positional, tuple, UNKNOWN, type Dict } from "../../evaluator/heap/values";
import { resolveBases } from "../shared/factories";

const newClass: Native = (vm, args) => {
  const bases = resolveBases(vm, args, argument(args, 1, "bases"));
  const options = argument(args, 2, "kwds");
  if (!bases || (options && options.kind !== "literal" && options.kind !== "dict"))
    return undefined;
  if (options?.kind === "dict" && !exactEntries(options)) return undefined;
  const given = options?.kind === "dict" ? [...options.entries] : [];
  const keywords = new Map(given.map(([key, { value }]) => [key, value]));
  const metaclass = keywords.get("metaclass") ?? vm.classes.type;
  keywords.delete("metaclass");
  const [namespace, body] = [dict(vm), argument(args, 3, "exec_body")];
  if (body && body.kind !== "literal") vm.call(body, positional(namespace));
  const name = argument(args, 0, "name") ?? UNKNOWN;
  return vm.call(metaclass, { ...args, positional: [name, tuple(bases), namespace], keywords });
};

/** It shows whatever becomes of the dict, and nothing can be changed through it. */
function proxyOf(source: Dict): Dict {
  const proxy = { ...source, realType: "builtins:mappingproxy" };
  for (const key of ["complete", "others", "mayHaveShrunk"] as const)
    Object.defineProperty(proxy, key, { get: () => source[key], set: () => {}, enumerable: true });
  return proxy;
}

export const TYPES_PLUGIN: Plugin = {
  functions: {
    "builtins.mappingproxy": (_, { positional: [source] }) =>
      source?.kind === "dict" ? proxyOf(source) : undefined,
    "types.new_class": newClass,
    "types.resolve_bases": (vm, args) => tuple(resolveBases(vm, args, args.positional[0])),
    "types.GenericAlias": (_, { positional: [origin, index = UNKNOWN] }) =>
      origin?.kind === "class" ? aliasOf({ origin }, index) : UNKNOWN,
  },
};
