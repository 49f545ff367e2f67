import type { Plugin } from "../../evaluator/extension/plugin";
import { generate } from "../shared/generated";

export const TORCH_PLUGIN: Plugin = {
  metaclasses: {
    "torch.autograd.function.FunctionMeta": (_vm, { cls, bases, args }, create) => {
      generate(cls, "the metaclass FunctionMeta", { _backward_cls: {} });
      return create(bases, args);
    },
  },
};
