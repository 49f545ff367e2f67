import {
  SymbolKind,
  type Location,
  type TextDocumentPositionParams,
  type TypeHierarchyItem,
} from "vscode-languageserver";
import { classOf, type ClassId, type ClassInfo } from "../../core/model/classes";
import { classUnder, type Context } from "../cursor";
import { nameLocation } from "../locations";
import { rangeOf } from "../positions";

/** The editor hands this back with an item. `uri` is the document that the hierarchy began in. */
interface ItemData {
  uri: string;
  id: ClassId;
}

export function dataOf({ data, uri }: TypeHierarchyItem): ItemData {
  return { uri, id: "", ...(data as Partial<ItemData> | undefined) };
}

/** A class with no source, such as `dict`, is put at `mention`. */
function itemOf(
  { workspace, uri }: Context,
  info: ClassInfo,
  mention: Location,
): TypeHierarchyItem {
  const place = nameLocation(workspace, info) ?? mention;
  const isWhole = info.source && !info.source.isFromCall;
  return {
    name: info.name,
    kind: SymbolKind.Class,
    detail: info.origin === "unknown" ? "unknown" : info.module,
    uri: place.uri,
    range: isWhole && info.source ? rangeOf(info.source.span) : place.range,
    selectionRange: place.range,
    data: { uri, id: info.id } satisfies ItemData,
  };
}

export async function prepareTypeHierarchy(
  context: Context,
  { position }: TextDocumentPositionParams,
): Promise<TypeHierarchyItem[] | null> {
  const info = await classUnder(context, position);
  const cursor = { uri: context.uri, range: { start: position, end: position } };
  return info && [itemOf(context, info, cursor)];
}

export async function supertypes(
  context: Context,
  { item }: { item: TypeHierarchyItem },
): Promise<TypeHierarchyItem[] | null> {
  const { classes } = await context.workspace.project.orders(context.pause);
  const info = classes.get(dataOf(item).id);
  if (!info) return null;
  return info.bases.map((id) => {
    const written = info.source?.writtenBases.find(({ ids }) => ids.includes(id));
    const range = written ? rangeOf(written.span) : item.selectionRange;
    return itemOf(context, classOf(classes, id), { uri: item.uri, range });
  });
}

export async function subtypes(
  context: Context,
  { item }: { item: TypeHierarchyItem },
): Promise<TypeHierarchyItem[]> {
  const { classes } = await context.workspace.project.orders(context.pause);
  const { id } = dataOf(item);
  return [...classes.values()]
    .filter(({ bases }) => bases.includes(id))
    .map((info) => itemOf(context, info, { uri: item.uri, range: item.selectionRange }));
}
