import type { Location, TextDocumentPositionParams } from "vscode-languageserver";
import { overridesBelow } from "../../core/queries/overrides/below";
import { heirsOf, targetAt, type Context } from "../cursor";
import { definitionLocations, nameLocation } from "../locations";

/** The overrides of an attribute, or all the classes below a class. */
export async function implementation(
  context: Context,
  { position }: TextDocumentPositionParams,
): Promise<Location[] | null> {
  const { workspace, pause } = context;
  const target = await targetAt(context, position, ["class", "attribute", "reference"]);
  if (!target) return null;
  if (target.kind === "class") {
    const { classes } = await workspace.project.orders(pause);
    return heirsOf(classes, target.info).flatMap((heir) => nameLocation(workspace, heir) ?? []);
  }
  const { name } = target.kind === "attribute" ? target.attribute : target.reference;
  const { overrides, mixins } = overridesBelow(target.classes, target.enclosing, name);
  return definitionLocations(workspace, [...overrides, ...mixins]);
}
