// A module's name depends on which folders count as packages, and releases differ in that.
// Whichever they are, the name is an end of the file's path.
import type { ClassInfo, ClassMap } from "../../core/model/classes";
import { classesIn } from "../../core/queries/graph/modules";
import type { SavedView } from "./fields";

const DOTTED_NAME = /\??[\p{L}\p{N}_<>.-]+\.[\p{L}\p{N}_]+(#\d+)?/gu;

function dottedPath({ source }: ClassInfo): string {
  return `.${source?.file.replace(/(\/__init__)?\.[^./]*$/, "").replaceAll("/", ".")}`;
}

/** The view with today's ids for the classes and modules that it knows by others. */
export function withCurrentIds(view: SavedView, classes: ClassMap): SavedView {
  const own = classesIn(classes, undefined);
  const current = (id: string): string => {
    if (classes.has(id)) return id;
    const [stem, number = 1] = id.replace(/^\?/, "").split("#");
    const namesakes = own.filter((info) =>
      `${dottedPath(info)}.${info.qualname}`.endsWith(`.${stem}`),
    );
    return namesakes[Number(number) - 1]?.id ?? id;
  };
  const currentModule = (name: string): string => {
    if (classesIn(classes, name).length > 0) return name;
    for (const info of own) {
      const path = `${dottedPath(info)}.`;
      const at = path.indexOf(`.${name}.`);
      if (at < 0) continue;
      const below = path.length - at - name.length - 2;
      if (below < info.module.length) return info.module.slice(0, info.module.length - below);
    }
    return name;
  };
  const inText = (text: string): string => text.replace(DOTTED_NAME, current);
  const { classId, possibleBase, pair, unfolded, flowFolds, flowStep, scope } = view;
  return {
    ...view,
    ...(classId && { classId: current(classId) }),
    ...(possibleBase && { possibleBase: current(possibleBase) }),
    ...(pair && { pair: pair.map(current) }),
    ...(unfolded && { unfolded: unfolded.map(current) }),
    ...(flowFolds && { flowFolds: flowFolds.map(inText) }),
    ...(flowStep && { flowStep: inText(flowStep) }),
    ...(scope && {
      scope: {
        ...scope,
        ...(scope.module && { module: currentModule(scope.module) }),
        ...(scope.focus && { focus: current(scope.focus) }),
        ...(scope.opened && { opened: scope.opened.map(current) }),
      },
    }),
  };
}
