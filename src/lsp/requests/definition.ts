import type { Location, TextDocumentPositionParams } from "vscode-languageserver";
import { resolutionsOf, targetAt, type Context } from "../cursor";
import { definitionLocations } from "../locations";

/** Only for `self.x`, `cls.x` and `super().x`. Other names are the type checker's. */
export async function definition(
  context: Context,
  { position }: TextDocumentPositionParams,
): Promise<Location[] | null> {
  const target = await targetAt(context, position, ["reference"]);
  if (target?.kind !== "reference") return null;
  const found = resolutionsOf(target).flatMap((resolution) => resolution.definition ?? []);
  return definitionLocations(context.workspace, found);
}
