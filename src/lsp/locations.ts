import type { Location } from "vscode-languageserver";
import { placeOf, type Attribute, type ClassInfo } from "../core/model/classes";
import type { Definition } from "../core/queries/lookup/owners";
import { lineOf, rangeOf } from "./positions";
import type { Workspace } from "./workspace/workspace";

/** Where a class's or an attribute's name is written. Null if it is known only from recorded facts. */
export function nameLocation(
  workspace: Workspace,
  info: ClassInfo,
  attribute?: Attribute,
): Location | null {
  if (info.source) {
    const uri = workspace.uriOf(info.source.file);
    return uri ? { uri, range: rangeOf(attribute?.span ?? info.source.nameSpan) } : null;
  }
  const place = placeOf(info, attribute);
  const file = place && workspace.outside(place.file);
  if (!place || !file) return null;
  const { line } = place;
  const name = attribute?.writtenName ?? attribute?.name ?? info.name;
  const words = [...lineOf(file.text, line).matchAll(/\p{XIDC}+/gu)];
  const index = words.find(([word]) => word === name)?.index;
  const column = (index ?? 0) + 1;
  const endColumn = index === undefined ? column : column + name.length;
  return { uri: file.uri, range: rangeOf({ line, column, endLine: line, endColumn }) };
}

/** Each once, in order. */
export function definitionLocations(
  workspace: Workspace,
  definitions: readonly Definition[],
): Location[] {
  const distinct = new Map(definitions.map(({ owner, attribute }) => [attribute, owner]));
  return [...distinct].flatMap(
    ([attribute, owner]) => nameLocation(workspace, owner, attribute) ?? [],
  );
}
