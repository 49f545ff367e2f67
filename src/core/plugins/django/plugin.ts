import type { Native } from "../../evaluator/builtins/native";
import type { Plugin } from "../../evaluator/extension/plugin";
import { NONE } from "../../evaluator/heap/values";
import { IDENTITY } from "../shared/decorators";
const SITES = "django.contrib.admin.sites";

/** Registering with the admin keeps the classes, and changes none of them. */
const register: Native = () => NONE;

/** The default site is found through the settings, and is an `AdminSite` of some kind. */
const defaultSite: Native = (vm, args) => {
  const cls = args.call && vm.attribute(vm.modules.load(SITES, args.call.scope), "AdminSite");
  return cls?.kind === "class" ? { kind: "instance", cls, state: null, args } : undefined;
};

export const DJANGO_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    "django.contrib.admin.decorators.register": () => IDENTITY,
    "django.contrib.admin.site.register": register,
    [`${SITES}.AdminSite.register`]: register,
    [`${SITES}.DefaultAdminSite`]: defaultSite,
  },
};
