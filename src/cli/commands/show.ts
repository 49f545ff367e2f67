import { flowFor, flowsIn } from "../../api/flows";
import { narrowTo } from "../../core/queries/find/narrow";
import { sourceClasses } from "../../core/queries/graph/descendants";
import { mermaidRefusal } from "../../render/diagram/mermaidLimit";
import { jsonChunks } from "../../render/json/print";
import type { ShowCommand } from "../arguments";
import { warn } from "../errors";
import { openInput } from "../openInput";
import type { Output } from "../output";

function howToNarrow({ className, flow }: ShowCommand): string {
  if (flow) return "Give --flow a method further down the flow, or use --format svg.";
  if (className) return "Give --class one of its bases, or use --format svg.";
  return "Narrow it with --class NAME, --exclude GLOB or a smaller PATH, or use --format svg.";
}

export async function show(command: ShowCommand): Promise<Output> {
  const output = await render(command);
  const refusal =
    command.format === "mermaid" && typeof output === "string" && mermaidRefusal(output);
  if (refusal) warn(`${refusal} ${howToNarrow(command)}`);
  return output;
}

/** Each format's code is loaded on demand, so that the others do not pay for it. */
async function render(command: ShowCommand): Promise<Output> {
  const { format, className, attribute, flow, brief, members, python } = command;
  const { overrides, flat } = command;
  const project = await openInput(command);
  const options = { class: className, overrides, flat, attribute, flow, brief, members };
  if (format === "json") return jsonChunks(await project.report(options));

  if (flat || format === "flat") return (await project.flat(className ?? "")).text;
  if (className && overrides) {
    const { overridesReport } = await import("../../render/text/overrides");
    const { analysis, chosen } = await project.withHeirs(className);
    return overridesReport(analysis.classes, chosen, overrides);
  }

  if (flow && (format === "svg" || format === "mermaid")) {
    const { drawFlow } = await import("../../render/flow/drawFlow");
    const { analysis, chosen } = await project.excerpt(options, { withDiagnostics: false });
    if (chosen) return drawFlow(format, analysis.classes, flowFor(analysis.classes, chosen, flow));
  }
  if (format !== "text" && format !== "tree") {
    const { drawAnalysis } = await import("../../render/figure/drawAnalysis");
    const { analysis, chosen } = await project.illustrated(className);
    return drawAnalysis(format, analysis, { selected: chosen, attribute, python });
  }

  const withDiagnostics = format === "text" && !attribute && !flow && !members;
  const { analysis, chosen } = await project.excerpt(options, { withDiagnostics });
  const { classes } = analysis;
  const subjects = chosen ? [chosen] : sourceClasses(classes);
  if (format === "tree") {
    const { attributeTree } = await import("../../render/text/tree");
    return attributeTree(classes, subjects);
  }

  if (flow) {
    const { flowReport } = await import("../../render/text/flow");
    return flowReport(flowsIn({ analysis, chosen }, flow), flow);
  }
  if (members) {
    const { membersReport } = await import("../../render/text/members");
    return membersReport(classes, subjects);
  }
  if (attribute && subjects.length > 1) {
    const { groupedLookupReport } = await import("../../render/text/lookupGroups");
    const { relations } = analysis.facts;
    return groupedLookupReport(classes, subjects, attribute, { python, relations });
  }
  if (attribute) {
    const { lookupReport } = await import("../../render/text/lookup");
    return lookupReport(classes, subjects, attribute, python, analysis.facts.relations);
  }
  const { textReport } = await import("../../render/text/report");
  return textReport(chosen ? narrowTo(analysis, [chosen]) : analysis);
}
