import { describeReason, type Reason } from "./reasons";
import type { About, Wording } from "./wording";

/** Something that could change a class's order or metaclass. */
export type ClassDoubt =
  | (About<"unknown-base"> & { reason: Reason })
  | About<"conditional-base">
  | (About<"assumed-import"> & { statement: string })
  | About<"unpacked-keywords">
  | About<"broken-header">
  | About<"may-fail">
  | (About<"may-be-rejected"> & { error: string })
  | (About<"hook-raises"> & { by: string })
  | About<"custom-mro">
  | About<"metaclass-changes-bases">
  | About<"metaclass-may-change-bases">
  | About<"metaclass-not-followed">
  | About<"metaclass-returns-other">
  | (About<"reassigned"> & { attribute: string })
  | About<"recorded-for-python-3">
  | (About<"borrowed-facts"> & { pack: string })
  | About<"from-stub">
  | About<"also-recorded">
  | (About<"enum-name-repeated"> & { member: string })
  | (About<"cycle-entry"> & { module: string })
  | About<"enum-mixes-types">;

export const CLASS_SENTENCES: Wording<ClassDoubt> = {
  "unknown-base": ({ subject, reason }) => `${subject} is unknown: ${describeReason(reason)}.`,
  "conditional-base": ({ subject }) =>
    `What ${subject} is depends on a condition that the source does not settle.`,
  "assumed-import": ({ subject, statement }) =>
    `${subject} is not imported, so "${statement}" was assumed.`,
  "unpacked-keywords": ({ subject }) => `The ** in ${subject}'s header may name a metaclass.`,
  "broken-header": ({ subject }) => `The header of ${subject} has a syntax error.`,
  "may-be-rejected": ({ subject, error }) =>
    `Unless what is not known prevents it, ${subject} fails with ${error}`,
  "may-fail": ({ subject }) => `${subject} fails on a path that the code may never take.`,
  "hook-raises": ({ subject, by }) => `${by} seems to raise an exception for ${subject}.`,
  "custom-mro": ({ subject }) =>
    `The metaclass ${subject} defines mro(), which can change the order.`,
  "metaclass-changes-bases": ({ subject }) =>
    `The metaclass ${subject} passes on other bases than those written.`,
  "metaclass-may-change-bases": ({ subject }) =>
    `The metaclass ${subject} may pass on other bases.`,
  "metaclass-not-followed": ({ subject }) =>
    `The metaclass ${subject} could not be followed to the class that it makes.`,
  "metaclass-returns-other": ({ subject }) =>
    `The metaclass ${subject} returns something other than the class.`,
  reassigned: ({ subject, attribute }) =>
    `The code assigns to ${subject}.${attribute} after ${subject} is made.`,
  "recorded-for-python-3": ({ subject }) =>
    `${subject} is shown as it is in Python 3, and may differ in Python 2.`,
  "borrowed-facts": ({ subject, pack }) =>
    `${subject} is not recorded, so its classes are assumed to be like those of ${pack}.`,
  "from-stub": ({ subject }) =>
    `${subject} is from a stub, whose bases and members may not be the real ones: mroscope record finds those.`,
  "also-recorded": ({ subject }) =>
    `${subject} is both in the source and among a recorded class's ancestors, and is shown twice.`,
  "enum-name-repeated": ({ subject, member }) =>
    `${subject} defines ${member} twice, which an enum does not allow.`,
  "cycle-entry": ({ subject, module }) =>
    `${module} is in an import cycle, and ${subject} depends on which module is imported first.`,
  "enum-mixes-types": ({ subject }) => `${subject} mixes in more than one data type.`,
};
