import type { About, Wording } from "./wording";

/** Something that could change what a lookup on a class or an object finds. */
export type LookupDoubt =
  | About<"unresolved-class">
  | About<"may-not-exist">
  | (About<"implicit-attribute"> & { attribute: string })
  | (About<"may-be-set"> & { by: string })
  | (About<"may-be-altered"> & { by: string })
  | (About<"patched-elsewhere"> & { module: string })
  | (About<"may-have-more"> & { by: string })
  | About<"opaque-value">
  | (About<"may-raise"> & { type: string })
  | (About<"may-set-on-instance"> & { by: string })
  | (About<"may-not-run"> & { on: string })
  | About<"dotted-name">
  | (About<"may-be-none"> & { value: string })
  | About<"conditionally-set">
  | (About<"custom-setattr"> & { by: string })
  | About<"custom-getattribute">
  | (About<"set-by-metaclass"> & { attribute: string; by: string })
  | About<"python-2-fallbacks">
  | (About<"part-may-differ"> & { expected: string })
  | About<"object-not-followed">
  | About<"object-partly-read">;

export const LOOKUP_SENTENCES: Wording<LookupDoubt> = {
  "unresolved-class": ({ subject }) => `${subject} could not be resolved.`,
  "may-not-exist": ({ subject }) => `${subject} may not exist.`,
  "implicit-attribute": ({ subject, attribute }) =>
    `Python itself may give ${subject} or its bases a ${attribute}, which is not listed.`,
  "may-be-set": ({ subject, by }) => `${subject} may be set by ${by}.`,
  "may-be-altered": ({ subject, by }) => `${subject} may be added, replaced or removed by ${by}.`,
  "patched-elsewhere": ({ subject, module, place }) =>
    `${place ? `${place.file}:${place.line}` : module} changes ${subject} if it runs.`,
  "may-have-more": ({ subject, by }) => `${subject} may get other names from ${by}.`,
  "may-raise": ({ subject, type }) => `${subject} raises ${type} on some paths.`,
  "may-set-on-instance": ({ subject, by }) => `${by} may set ${subject} on the instance.`,
  "may-not-run": ({ subject, on }) => `Whether ${subject} runs for ${on} cannot be told.`,
  "dotted-name": ({ subject }) =>
    `Only a nested class is looked into, and ${subject} is not known to be one.`,
  "opaque-value": ({ subject }) => `The value of ${subject} could not be followed.`,
  "may-be-none": ({ subject, value }) => `${subject} is set to ${value}, which may be None.`,
  "conditionally-set": ({ subject }) => `${subject} is set on some paths only.`,
  "custom-setattr": ({ subject, by }) => `${by} decides whether ${subject} is stored.`,
  "custom-getattribute": ({ subject }) => `${subject} can return anything.`,
  "set-by-metaclass": ({ subject, attribute, by }) =>
    `${attribute} may be set on ${subject} by ${by}.`,
  "python-2-fallbacks": () => "Python 2 has further fallbacks, such as __cmp__ and __coerce__.",
  "part-may-differ": ({ subject, expected }) =>
    `self.${subject} may be given something other than an instance of ${expected}.`,
  "object-not-followed": ({ subject }) =>
    `Code that cannot be followed may have changed ${subject}'s attributes.`,
  "object-partly-read": () => "Not all of its attributes could be read.",
};
