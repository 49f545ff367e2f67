import type { Plugin } from "../../evaluator/extension/plugin";
import { findMember } from "../../evaluator/heap/hierarchy";
import { UNKNOWN, type PyClass } from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { setGenerated, setPerhaps } from "../shared/generated";

const HTTP_METHODS = ["get", "post", "head", "options", "delete", "put", "trace", "patch"];
const BY = "MethodView.__init_subclass__";

/** A view gets `methods` from its handlers and from its bases' `methods`, if there are any. */
function listMethods(vm: Machine, cls: PyClass): void {
  if (cls.members.has("methods")) return;
  const mayInherit = (one: PyClass): boolean =>
    one.origin === "unknown" || (!one.facts && one.members.has("methods"));
  if (HTTP_METHODS.some((name) => findMember(cls.mro, name))) setGenerated(vm, cls, BY, "methods");
  else if (cls.mro.some(mayInherit)) setPerhaps(vm, cls, BY, "methods");
}

export const FLASK_PLUGIN: Plugin = {
  // It makes a function, and leaves the class alone.
  functions: { "flask.views.View.as_view": () => UNKNOWN },
  subclassed: { "flask.views.MethodView": listMethods },
};
