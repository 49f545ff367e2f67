import { describeMethodDoubt, type MethodDoubt } from "./methods";
import type { About, Wording } from "./wording";

/** Something that could change a chain of calls. Its subject is a method, as `Class.name`. */
export type CallDoubt =
  | (About<"wrapped-method"> & { by: string })
  | About<"opaque-method">
  | About<"conditional-method">
  | (About<"unclear-method"> & { cause: MethodDoubt })
  | (About<"may-recurse"> & { attribute: string })
  | About<"conditional-call">
  | (About<"reaches-unknown-class"> & { target: string })
  | (About<"reaches-altered-class"> & { by: string })
  | About<"calls-unknown-class">
  | (About<"computed-name"> & { text: string })
  | (About<"shares-self"> & { callee: string })
  | (About<"calls-own-attribute"> & { by: string })
  | (About<"super-outside-order"> & { receiver: string });

export const CALL_SENTENCES: Wording<CallDoubt> = {
  "wrapped-method": ({ subject, by }) => `${subject} is wrapped by ${by}.`,
  "opaque-method": ({ subject }) => `What ${subject} is cannot be told from the source.`,
  "conditional-method": ({ subject }) => `${subject} may not be there when the code runs.`,
  "unclear-method": ({ subject, cause }) => `${subject} ${describeMethodDoubt(cause)}.`,
  "may-recurse": ({ subject, attribute }) => `${subject} may call ${attribute} again.`,
  "conditional-call": ({ subject }) => `${subject} makes its call on some paths only.`,
  "reaches-unknown-class": ({ subject, target }) =>
    `${subject} goes on to ${target}, which is unknown.`,
  "reaches-altered-class": ({ subject, by }) => `${subject} may reach something that ${by} added.`,
  "calls-unknown-class": ({ subject }) =>
    `${subject} makes a call through a class that is not known.`,
  "computed-name": ({ subject, text }) =>
    `${subject} gets an attribute by the name ${text}, and which one cannot be told.`,
  "shares-self": ({ subject, callee }) =>
    `${subject} hands self to ${callee ? `${callee}()` : "other code"}, which may call more of its methods.`,
  "calls-own-attribute": ({ subject, by }) =>
    `${subject} may be something that ${by} gives the instance.`,
  "super-outside-order": ({ subject, receiver }) =>
    `${subject} calls super() for a class outside ${receiver}'s order.`,
};
