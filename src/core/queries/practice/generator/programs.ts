import type { Question, QuestionKind } from "../types";
import { callsAlong, type Calls, type Styles } from "./calls";
import type { Dice } from "./dice";
import type { Family, Member } from "./family";

/** What a question must turn on: any override, `super()` going to a sibling, or C3 itself. */
export type Crux = "overriding" | "siblings" | "c3";

type Draft = Pick<Question, "code" | "name">;

/** Gives null if the dice made a program that misses the crux. */
type Writer = (family: Family, crux: Crux, dice: Dice) => Draft | null;

export const MOST_LINES = 25;
const INDENT = "    ";

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => INDENT + line);
}

/** Blank lines part the classes where there is room for them. */
function program(
  { members }: Family,
  bodyOf: (member: Member) => string[],
  ending: string[] = [],
): string {
  const blocks = members.map((member) => {
    const bases = member.bases.map(({ name }) => name).join(", ");
    const header = `class ${member.name}${bases && `(${bases})`}:`;
    const body = bodyOf(member);
    return [header, ...indented(body.length > 0 ? body : ["pass"])].join("\n");
  });
  const tail = ending.length > 0 ? `\n\n${ending.join("\n")}` : "";
  const roomy = blocks.join("\n\n") + tail;
  return `${roomy.split("\n").length <= MOST_LINES ? roomy : blocks.join("\n") + tail}\n`;
}

function differ(a: readonly Member[], b: readonly Member[]): boolean {
  return a.length !== b.length || a.some((member, index) => member !== b[index]);
}

const bare: Writer = (family) => ({ code: program(family, () => []) });

const order: Writer = (family, crux, dice) => {
  const { subject } = family;
  return crux === "c3" && !differ(subject.order, subject.depthFirst)
    ? null
    : bare(family, crux, dice);
};

const owner: Writer = (family, crux, dice) => {
  const { subject, members, theme } = family;
  const owners = dice.shuffled(members.slice(0, -1)).slice(0, 1 + dice.below(3));
  const inOrder = (ids: Member[]): Member[] => ids.filter((member) => owners.includes(member));
  const [found, rival] = inOrder(subject.order);
  if (crux === "c3" ? found === inOrder(subject.depthFirst)[0] : found && !rival) return null;
  const values = dice.shuffled(theme.values);
  const isMethod = dice.oneIn(2);
  const bodyOf = (member: Member): string[] => {
    if (!owners.includes(member)) return [];
    return isMethod
      ? [`def ${theme.method}(self):`, `${INDENT}print("${member.name}")`]
      : [`${theme.setting} = ${values[owners.indexOf(member)]}`];
  };
  return { code: program(family, bodyOf), name: isMethod ? theme.method : theme.setting };
};

function stylesFor({ members, theme, subject }: Family, crux: Crux, dice: Dice): Styles {
  const isByName = crux === "siblings" && dice.oneIn(4);
  const styles = new Map<Member, "super" | "named" | "stop">();
  for (const member of members) {
    if (member.name === theme.root[0]) styles.set(member, "stop");
    else if (dice.oneIn(4)) continue;
    else if (member !== subject && dice.oneIn(5)) styles.set(member, "stop");
    else styles.set(member, isByName && member.bases.length > 0 ? "named" : "super");
  }
  return styles;
}

/** Null unless the calls work, pass through several classes, and turn on the crux. */
function callsWith({ subject }: Family, styles: Styles, crux: Crux): Calls | null {
  const calls = callsAlong(subject.order, styles);
  const { entered, goesSideways, runsOut } = calls;
  if (runsOut || entered.length < 2) return null;
  if (crux === "siblings" && !goesSideways && new Set(entered).size === entered.length) return null;
  if (crux === "c3" && !differ(entered, callsAlong(subject.depthFirst, styles).entered))
    return null;
  return calls;
}

function methodLines(member: Member, styles: Styles, name: string, work: string): string[] {
  const style = styles.get(member);
  if (!style) return [];
  const onward = {
    super: [`super().${name}()`],
    named: member.bases.map((base) => `${base.name}.${name}(self)`),
    stop: [],
  }[style];
  return [
    `def ${name}(self):`,
    ...indented(name === "__init__" ? [...onward, work] : [work, ...onward]),
  ];
}

const chain: Writer = (family, crux, dice) => {
  const { method } = family.theme;
  const styles = stylesFor(family, crux, dice);
  if (!callsWith(family, styles, crux)) return null;
  const bodyOf = (member: Member): string[] =>
    methodLines(member, styles, method, `print("${member.name}")`);
  return { code: program(family, bodyOf, [`${family.subject.name}().${method}()`]), name: method };
};

const instance: Writer = (family, crux, dice) => {
  const { subject, theme } = family;
  const { variable, setting } = theme;
  const styles = stylesFor(family, crux, dice);
  const calls = callsWith(family, styles, crux);
  if (!calls || (crux === "siblings" && !calls.goesSideways)) return null;
  // The order of the calls leaves no mark on the instance: only which of them run does.
  const ran = ({ entered }: Calls): Member[] =>
    subject.order.filter((one) => entered.includes(one));
  if (crux === "c3" && !differ(ran(calls), ran(callsAlong(subject.depthFirst, styles))))
    return null;
  const holder = dice.pick(subject.order);
  const [first, second] = dice.shuffled(theme.values);
  const isAnySkipped = subject.order.some((one) => styles.has(one) && !calls.entered.includes(one));
  const lastLines = [[], [`${holder.name}.${setting} = ${second}`]];
  // Something on offer must be wrong.
  if (isAnySkipped)
    lastLines.push([`${variable}.${setting} = ${second}`], [`${variable}.${setting} += 1`]);
  const bodyOf = (member: Member): string[] => [
    ...(member === holder ? [`${setting} = ${first}`] : []),
    ...methodLines(member, styles, "__init__", `self.${member.field}`),
  ];
  const ending = [`${variable} = ${subject.name}()`, ...dice.pick(lastLines)];
  return { code: program(family, bodyOf, ending), name: variable };
};

export const WRITERS: Record<QuestionKind, Writer> = {
  order,
  owner,
  chain,
  accepts: bare,
  instance,
};
