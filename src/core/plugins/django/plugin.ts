import type { Native } from "../../evaluator/builtins/native";
import { typeNew } from "../../evaluator/classes/metaclasses";
import type { Plugin } from "../../evaluator/extension/plugin";
import { INERT, NONE, UNKNOWN } from "../../evaluator/heap/values";
import { loseTrack } from "../../evaluator/objects/instances";
import { IDENTITY } from "../shared/decorators";
import {
  addMedia,
  createForm,
  FORM_METACLASS,
  MEDIA_METACLASS,
  MODEL_FORM_METACLASS,
} from "./forms";
import { METHOD_DECORATOR_FUNCTIONS } from "./methodDecorator";
import { createModel, MODEL_BASE } from "./models";
import { passOn } from "./written";

const SITES = "django.contrib.admin.sites";

/** Registering with the admin keeps the classes, and changes none of them. */
const register: Native = () => NONE;

/** A call that gives an instance of the class, and changes nothing that it is given. */
function makes(module: string, name: string): Native {
  return (vm, args) => {
    const cls = args.call && vm.attribute(vm.modules.load(module, args.call.scope), name);
    return cls?.kind === "class" ? { kind: "instance", cls, state: null, args } : undefined;
  };
}

const keepArguments: Native = (_, { positional: [self] }) => {
  if (self?.kind === "instance") loseTrack(self);
  return NONE;
};

/** A relation only adds a name to the model that it points at, which every model allows for. */
function relations(module: string, ...names: string[]): Record<string, Native> {
  return Object.fromEntries(
    names.flatMap((name) => [
      [`${module}.${name}`, makes(module, name)],
      [`${module}.${name}.__init__`, keepArguments],
    ]),
  );
}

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

/** A translated text is no field, so a form or a model keeps it. */
const TRANSLATIONS: Record<string, Native> = Object.fromEntries(
  ["gettext", "gettext_lazy", "pgettext", "pgettext_lazy"].map((name) => [
    `django.utils.translation.${name}`,
    () => INERT,
  ]),
);

export const DJANGO_PLUGIN: Plugin = {
  appliesToSource: true,
  functions: {
    "django.contrib.admin.decorators.register": () => IDENTITY,
    "django.contrib.admin.site.register": register,
    [`${SITES}.AdminSite.register`]: register,
    // The default site is found through the settings, and is an `AdminSite` of some kind.
    [`${SITES}.DefaultAdminSite`]: makes(SITES, "AdminSite"),
    "django.db.models.query.QuerySet.as_manager": makes("django.db.models.manager", "Manager"),
    ...relations(
      "django.db.models.fields.related",
      "ForeignKey",
      "OneToOneField",
      "ManyToManyField",
    ),
    // It checks its arguments against the class, and writes only to the function that it gives.
    "django.views.generic.base.View.as_view": () => UNKNOWN,
    ...TRANSLATIONS,
    ...METHOD_DECORATOR_FUNCTIONS,
    ...passOn(MEDIA_METACLASS),
    ...passOn(FORM_METACLASS, "declared_fields"),
    ...passOn(MODEL_FORM_METACLASS),
    // The real one asks the app registry, which only a running project has.
    [`${MODEL_BASE}.__new__`]: typeNew,
    "django.db.models.enums.ChoicesType.__new__": createChoices,
    "django.db.models.query_utils.RegisterLookupMixin._clear_cached_class_lookups": () => NONE,
  },
  metaclasses: {
    [MODEL_BASE]: createModel,
    [MEDIA_METACLASS]: addMedia,
    [FORM_METACLASS]: createForm,
    // The hook for forms does its work too.
    [MODEL_FORM_METACLASS]: (_, { bases, args }, create) => create(bases, args),
  },
  // It marks methods, and leaves the class alone.
  subclassed: { "django.db.models.utils.AltersData": () => undefined },
};
