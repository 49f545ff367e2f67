import { chooseClass } from "../../api/chooseClass";
import { classOf } from "../../core/model/classes";
import { narrowTo } from "../../core/queries/find/narrow";
import { jsonLookup, jsonReport, printJson } from "../../render/json/report";
import { lookupReport } from "../../render/text/lookup";
import { textReport } from "../../render/text/report";
import { attributeTree } from "../../render/text/tree";
import { analyzeInput } from "../analyzeInput";
import type { ShowCommand } from "../arguments";

export async function show(command: ShowCommand): Promise<string> {
  const { format, className, attribute, python } = command;
  const whole = await analyzeInput(command);
  const { classes } = whole;
  const chosen = className === undefined ? undefined : chooseClass(classes, className);
  const subjects = chosen ? [chosen] : [...classes.values()].filter(({ source }) => source);
  if (format === "tree") return attributeTree(classes, subjects);
  if (format !== "text" && format !== "json") {
    // Loaded on demand, so that the reports do not pay for the layout code.
    const { drawAnalysis } = await import("../../render/figure/drawAnalysis");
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
