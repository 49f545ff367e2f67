import type { About, Wording } from "./wording";

/** Why two versions of the code may not differ after all. */
export type ChangeDoubt = About<"may-be-equal"> | About<"broken-file">;

export const CHANGE_SENTENCES: Wording<ChangeDoubt> = {
  "may-be-equal": ({ subject }) => `${subject} is written differently, but may come to the same.`,
  "broken-file": ({ subject }) => `Not all of ${subject} could be read.`,
};
