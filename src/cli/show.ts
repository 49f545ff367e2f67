import { jsonLookup, jsonReport } from "../export/json";
import { lookupReport } from "../export/lookupText";
import { textReport } from "../export/text";
import { classOf } from "../model/classes";
import { narrowTo } from "../query/narrow";
import { analyzeInput } from "./analyzeInput";
import type { ShowCommand } from "./arguments";
import { chooseClass } from "./chooseClass";

export async function show(command: ShowCommand): Promise<string> {
  const { format, className, attribute, python } = command;
  const whole = await analyzeInput(command);
  const { classes } = whole;
  const chosen = className === undefined ? undefined : chooseClass(classes, className);
  const subjects = chosen ? [chosen] : [...classes.values()].filter(({ source }) => source);
  if (format === "text" && attribute) return lookupReport(classes, subjects, attribute, python);

  const lookups = attribute
    ? subjects.map((info) => jsonLookup(classes, info, attribute))
    : undefined;
  const called = lookups?.flatMap(({ calls }) => calls.map((id) => classOf(classes, id))) ?? [];
  const analysis = chosen ? narrowTo(whole, [chosen, ...called]) : whole;
  if (format === "text") return textReport(analysis);
  return `${JSON.stringify({ ...jsonReport(analysis), lookups }, null, 2)}\n`;
}
