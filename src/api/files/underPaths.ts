import type { Analysis } from "../../core/model/analysis";
import type { Attribute, ClassInfo } from "../../core/model/classes";
import { narrowTo } from "../../core/queries/find/narrow";

/**
 * The analysis as a report gives it. `shownPaths` renames the files under a PATH. Any other file
 * was only imported by them, so its classes count as a library's.
 */
export function underPaths(analysis: Analysis, shownPaths: ReadonlyMap<string, string>): Analysis {
  const restatePatch = (attribute: Attribute): Attribute => {
    const { patch } = attribute;
    const file = patch?.place && shownPaths.get(patch.place.file);
    return file && patch.place
      ? { ...attribute, patch: { ...patch, place: { ...patch.place, file } } }
      : attribute;
  };
  const restate = (given: ClassInfo): ClassInfo => {
    const isPatched = given.attributes.some(({ patch }) => patch);
    const info = isPatched ? { ...given, attributes: given.attributes.map(restatePatch) } : given;
    if (!info.source) return info;
    const file = shownPaths.get(info.source.file);
    if (file !== undefined) return { ...info, source: { ...info.source, file } };
    const attributes = info.attributes.map((attribute) => ({ ...attribute, span: undefined }));
    return { ...info, origin: "library", source: undefined, attributes };
  };
  const classes = [...analysis.classes.values()].map(restate);
  const restated: Analysis = {
    ...analysis,
    classes: new Map(classes.map((info) => [info.id, info])),
    diagnostics: analysis.diagnostics.flatMap((diagnostic) => {
      const file = shownPaths.get(diagnostic.file);
      return file === undefined ? [] : [{ ...diagnostic, file }];
    }),
  };
  const hasImported = classes.some(({ id, source }) => !source && analysis.classes.get(id)?.source);
  if (!hasImported) return restated;
  return narrowTo(
    restated,
    classes.filter(({ source }) => source),
  );
}
