import type { Library, Plugin } from "../evaluator/extension/plugin";
import type { Loaders } from "../model/loaders";

const STANDARD_NAMES = `
  _frozen_importlib _functools _operator _py_warnings abc add_metaclass annotationlib
  builtins.mappingproxy collections contextlib copy dataclasses enum functools importlib inspect
  itertools operator os platform random re six string sys types typing typing_extensions unittest
  warnings weakref with_metaclass zoneinfo`;

/** Each is a download of its own, so nothing else may import their plugins. */
export const LIBRARIES: readonly Library[] = [
  {
    names: STANDARD_NAMES.trim().split(/\s+/),
    kinds: ["bookkeeping", "generics"],
    load: async () => (await import("./standard")).STANDARD_PLUGINS,
  },
  { names: ["django"], load: async () => [(await import("./django/plugin")).DJANGO_PLUGIN] },
  { names: ["attr", "attrs"], load: async () => [(await import("./attrs/plugin")).ATTRS_PLUGIN] },
  { names: ["pydantic"], load: async () => [(await import("./pydantic/plugin")).PYDANTIC_PLUGIN] },
  {
    names: ["sqlalchemy"],
    load: async () => [(await import("./sqlalchemy/plugin")).SQLALCHEMY_PLUGIN],
  },
  { names: ["flask"], load: async () => [(await import("./flask/plugin")).FLASK_PLUGIN] },
  { names: ["sklearn"], load: async () => [(await import("./sklearn/plugin")).SKLEARN_PLUGIN] },
  { names: ["Shiboken"], load: async () => [(await import("./qt/plugin")).QT_PLUGIN] },
  { names: ["torch"], load: async () => [(await import("./torch/plugin")).TORCH_PLUGIN] },
  {
    names: ["rest_framework"],
    load: async () => [(await import("./restFramework/plugin")).REST_FRAMEWORK_PLUGIN],
  },
];

export function ownLibraries(loaders: Loaders | null): Library[] {
  if (!loaders) return [];
  const load = async (): Promise<Plugin[]> => [
    (await import("./loaders/plugin")).loadersPlugin(loaders),
  ];
  return [{ names: [], kinds: ["functions"], load }];
}
