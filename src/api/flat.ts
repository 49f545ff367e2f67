import type { Analysis } from "../core/model/analysis";
import { classOf, placeOf, type ClassId, type ClassMap } from "../core/model/classes";
import { narrowTo } from "../core/queries/find/narrow";
import { codeReader } from "../core/queries/flat/code";
import { flatClass, type FlatClass } from "../core/queries/flat/flatClass";
import { ownAttribute } from "../core/queries/lookup/owners";
import { jsonFlat } from "../render/json/flat";
import type { JsonFlat } from "../render/json/format";
import { flatReport } from "../render/text/flat";
import type { ProjectFiles } from "./files/projectFiles";

export interface WrittenOut {
  json: JsonFlat;
  text: string;
  mentioned: ClassMap;
}

/** `analysis` is the engine's own, as its places are those of the texts that it read. */
export function writeOut(analysis: Analysis, id: ClassId, files: ProjectFiles): WrittenOut {
  const { classes } = analysis;
  const reported = files.restate(analysis).classes;
  const locate: typeof placeOf = (owner, attribute) => {
    const restated = reported.get(owner.id);
    return restated?.source
      ? placeOf(restated, attribute && ownAttribute(restated, attribute.name))
      : placeOf(owner, attribute);
  };
  const codeOf = codeReader((path, isInProject) => files.textOf(path, isInProject));
  const flat = flatClass(classes, classOf(classes, id), codeOf);
  const context = { classes, locate };
  const named = idsIn(flat).map((each) => classOf(classes, each));
  const mentioned = narrowTo(analysis, named).classes;
  return { json: jsonFlat(flat, context), text: flatReport(flat, context), mentioned };
}

function idsIn({ info, members }: FlatClass): ClassId[] {
  const definitions = members.flatMap((member) => member.definitions);
  return [
    info.id,
    ...definitions.flatMap(({ owner, nested }) => [owner.id, ...(nested ? idsIn(nested) : [])]),
  ];
}
