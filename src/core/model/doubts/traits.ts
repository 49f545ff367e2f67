import type { About, Wording } from "./wording";

/** Something that could change whether a class is a subclass of another, or can be instantiated. */
export type TraitDoubt =
  | About<"code-decides">
  | (About<"conditional-registration"> & { parent: string })
  | (About<"other-abcs"> & { method: string })
  | About<"may-be-checkable">
  | About<"may-be-data">
  | About<"sets-abstract-methods">
  | About<"may-be-recounted">
  | About<"custom-new">;

export const TRAIT_SENTENCES: Wording<TraitDoubt> = {
  "code-decides": ({ subject }) => `${subject} decides, and only running it can tell.`,
  "conditional-registration": ({ subject, parent }) =>
    `${parent}.register(${subject}) is called on some paths only.`,
  "other-abcs": ({ subject, method }) =>
    `${subject} asks its subclasses in every imported module, and one accepts classes with ${method}.`,
  "may-be-checkable": ({ subject }) =>
    `${subject} is a protocol, and may or may not be runtime-checkable.`,
  "may-be-data": ({ subject }) =>
    `issubclass() takes only a protocol of methods, and ${subject} may be something else.`,
  "sets-abstract-methods": ({ subject }) => `The code sets ${subject}.__abstractmethods__ itself.`,
  "may-be-recounted": ({ subject }) =>
    `The abstract methods of ${subject} depend on a call of update_abstractmethods that may not run.`,
  "custom-new": ({ subject }) =>
    `It raises TypeError only if ${subject}.__new__ goes on to object.__new__.`,
};
