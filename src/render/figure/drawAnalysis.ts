import type { Analysis } from "../../core/model/analysis";
import { OBJECT_ID, type ClassInfo, type ClassMap } from "../../core/model/classes";
import { mangle } from "../../core/model/names";
import type { PythonVersion } from "../../core/model/source";
import { tellApart } from "../../core/queries/find/namesakes";
import { narrowTo } from "../../core/queries/find/narrow";
import { partOf } from "../../core/queries/graph/part";
import { abstractMethods } from "../../core/queries/traits/abstractMethods";
import { DIAGRAM_WRITERS, type DiagramFormat } from "../diagram/writers";
import { classGraph } from "../layout/classGraph";
import { areFewLinks, isSmallGraph } from "../layout/family/smallGraph";
import { layoutGraph } from "../layout/layout";
import { virtualLinks } from "../layout/links";
import { svgPicture } from "../svg/picture";
import type { Figure } from "./figure";

/** The shape that the layout aims for. */
const SLIDE = { width: 1280, height: 720 };

export interface DrawOptions {
  /** Only this class and its ancestors are drawn, with its orders. */
  selected?: ClassInfo;
  attribute?: string;
  python: PythonVersion;
}

function withAncestors(classes: ClassMap, info: ClassInfo): ClassMap {
  const { ids } = partOf(classes, [info.id]);
  return new Map([...classes].filter(([id]) => ids.has(id) || id === OBJECT_ID));
}

/** The classes as the app first shows them, without the objects. */
export function figureOf(
  analysis: Analysis,
  { selected: chosen, attribute, python }: DrawOptions,
): Figure {
  const { classes: kept, facts } = chosen ? narrowTo(analysis, [chosen]) : analysis;
  const classes = tellApart(kept);
  const selected = chosen && classes.get(chosen.id);
  const drawn = selected ? withAncestors(classes, selected) : classes;
  const isSmall = isSmallGraph([...drawn.values()]);
  const relations = (["has", "delegates"] as const)
    .map((layer) =>
      facts.relations.filter(
        ({ kind, from, to }) => kind === layer && drawn.has(from) && drawn.has(to ?? from),
      ),
    )
    .filter((layer) => isSmall && areFewLinks(layer.length));
  const abstract = [...drawn.values()].filter((info) => abstractMethods(classes, info).length > 0);
  const drawing = classGraph(drawn, {
    python,
    abstract: new Set(abstract.map(({ id }) => id)),
    relations: relations.flat(),
    virtual: isSmall && areFewLinks(virtualLinks(drawn).length),
  });
  const searched = selected && attribute ? mangle(selected.name, attribute) : null;
  return { ...drawing, classes, selected, attribute: searched, shown: "both", step: null };
}

/** A diagram of code that is on no screen. */
export function drawAnalysis(
  format: DiagramFormat | "svg",
  analysis: Analysis,
  options: DrawOptions,
): string {
  const figure = figureOf(analysis, options);
  if (format !== "svg") return DIAGRAM_WRITERS[format](figure);
  return svgPicture({ ...figure, layout: layoutGraph(figure.graph, SLIDE) }).text;
}
