import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember } from "../../evaluator/heap/hierarchy";
import { generate } from "../shared/generated";

export const QT_PLUGIN: Plugin = {
  metaclasses: {
    // Each descendant of `QObject` gets a description of its own signals and slots.
    "Shiboken.ObjectType": (_vm, { cls, bases, args }, create) => {
      const failure = create(bases, args);
      if (!failure && findMember(cls.mro, "staticMetaObject"))
        generate(cls, "the metaclass ObjectType", { staticMetaObject: {} });
      return failure;
    },
  },
};
