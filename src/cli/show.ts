import { jsonLookup, jsonReport, printJson } from "../export/json";
import { lookupReport } from "../export/lookupText";
import { textReport } from "../export/text";
import { attributeTree } from "../export/tree";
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
  if (format === "tree") return attributeTree(classes, subjects);
  if (format !== "text" && format !== "json") {
    // Loaded on demand, so that the reports do not pay for the layout code.
    const { drawAnalysis } = await import("../export/drawAnalysis");
    return drawAnalysis(format, whole, { selected: chosen, attribute, python });
  }
  if (format === "text" && attribute) return lookupReport(classes, subjects, attribute, python);

  const lookups = attribute
    ? subjects.map((info) => jsonLookup(classes, info, attribute))
    : undefined;
  const called = lookups?.flatMap(({ calls }) => calls.map((id) => classOf(classes, id))) ?? [];
  const analysis = chosen ? narrowTo(whole, [chosen, ...called]) : whole;
  if (format === "text") return textReport(analysis);
  return printJson({ ...jsonReport(analysis), lookups });
}
