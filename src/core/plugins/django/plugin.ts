import type { Native } from "../../evaluator/builtins/native";
import { typeNew } from "../../evaluator/classes/metaclasses";
import type { Plugin } from "../../evaluator/extension/plugin";
import { INERT, NONE } from "../../evaluator/heap/values";
import { IDENTITY } from "../shared/decorators";
import { createModel } from "./models";

const MODEL_BASE = "django.db.models.base.ModelBase";
const SITES = "django.contrib.admin.sites";

/** Registering with the admin keeps the classes, and changes none of them. */
const register: Native = () => NONE;

/** The default site is found through the settings, and is an `AdminSite` of some kind. */
const defaultSite: Native = (vm, args) => {
  const cls = args.call && vm.attribute(vm.modules.load(SITES, args.call.scope), "AdminSite");
  return cls?.kind === "class" ? { kind: "instance", cls, state: null, args } : undefined;
};

/** A member's last item may be taken off as its label, so such a value is not known. */
const createChoices: Native = (vm, args) => {
  const body = args.positional[3];
  if (body?.kind !== "dict") return undefined;
  for (const [name, binding] of body.entries) {
    if (binding.value.kind === "sequence" && !name.startsWith("_"))
      vm.paths.write(body.entries, name, { ...binding, value: INERT });
  }
  return typeNew(vm, args);
};

export const DJANGO_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    "django.contrib.admin.decorators.register": () => IDENTITY,
    "django.contrib.admin.site.register": register,
    [`${SITES}.AdminSite.register`]: register,
    [`${SITES}.DefaultAdminSite`]: defaultSite,
    // The real one asks the app registry, which only a running project has.
    [`${MODEL_BASE}.__new__`]: typeNew,
    "django.db.models.enums.ChoicesType.__new__": createChoices,
    "django.db.models.query_utils.RegisterLookupMixin._clear_cached_class_lookups": () => NONE,
  },
  metaclasses: { [MODEL_BASE]: createModel },
  // It marks methods, and leaves the class alone.
  subclassed: { "django.db.models.utils.AltersData": () => undefined },
};
