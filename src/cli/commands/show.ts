import { narrowTo } from "../../core/queries/find/narrow";
import { sourceClasses } from "../../core/queries/graph/descendants";
import { printJson } from "../../render/json/report";
import type { ShowCommand } from "../arguments";
import { openInput } from "../openInput";

/** Each format's code is loaded on demand, so that the others do not pay for it. */
export async function show(command: ShowCommand): Promise<string> {
  const { format, className, attribute, brief, python } = command;
  const project = await openInput(command);
  const options = { class: className, attribute, brief };
  if (format === "json") return printJson(await project.report(options));

  if (format !== "text" && format !== "tree") {
    const { drawAnalysis } = await import("../../render/figure/drawAnalysis");
    const { analysis, chosen } = await project.illustrated(className);
    return drawAnalysis(format, analysis, { selected: chosen, attribute, python });
  }

  const withDiagnostics = format === "text" && !attribute;
  const { analysis, chosen } = await project.excerpt(options, { withDiagnostics });
  const { classes } = analysis;
  const subjects = chosen ? [chosen] : sourceClasses(classes);
  if (format === "tree") {
    const { attributeTree } = await import("../../render/text/tree");
    return attributeTree(classes, subjects);
  }

  if (attribute) {
    const { lookupReport } = await import("../../render/text/lookup");
    return lookupReport(classes, subjects, attribute, python);
  }
  const { textReport } = await import("../../render/text/report");
  return textReport(chosen ? narrowTo(analysis, [chosen]) : analysis);
}
