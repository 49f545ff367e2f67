import type { Analysis } from "../../core/model/analysis";
import type { ClassId } from "../../core/model/classes";
import type { Moment, ObjectState } from "../../core/model/objects";
import { LAYERS, type Layer, type LayerChoices } from "../../core/model/view";
import { abstractMethods } from "../../core/queries/traits/abstractMethods";
import {
  classGraph,
  type ClassDrawing,
  type ClassGraphOptions,
} from "../../render/layout/classGraph";
import { areFewLinks, isSmallGraph } from "../../render/layout/family/smallGraph";
import { virtualLinks } from "../../render/layout/links";

const MOST_OBJECTS = 24;

export interface Drawing extends ClassDrawing {
  /** The layers that have something to show. */
  layers: { layer: Layer; on: boolean }[];
  objectsLeftOut: number;
}

interface Options extends Pick<ClassGraphOptions, "unfolded" | "include" | "python" | "detail"> {
  only: ReadonlySet<ClassId>;
  choices: LayerChoices;
  objects: readonly ObjectState[];
  /** The objects after each statement, if they come from the source. */
  moments: readonly Moment[];
  selectedObject: string | null;
}

/** Decides which layers are on, and gives the cards and the graph for them. */
export function drawingOf({ classes, facts }: Analysis, options: Options): Drawing {
  const { choices, moments, selectedObject, ...rest } = options;
  const { only } = options;
  const isInScope = ({ classId }: ObjectState): boolean => {
    const info = classes.get(classId);
    return info !== undefined && (only.has(classId) || !info.source);
  };
  const objects = options.objects.filter(isInScope);
  const states = moments.flatMap((moment) => moment.objects).filter(isInScope);
  const everShown = new Set([...states, ...objects].map(({ id }) => id));
  const infos = [...classes.values()].filter(({ id, source }) => only.has(id) || !source);
  const isSmall = isSmallGraph(infos);
  const relations = facts.relations.filter(({ from }) => only.has(from));
  const counts = {
    has: relations.filter(({ kind }) => kind === "has").length,
    delegates: relations.filter(({ kind }) => kind === "delegates").length,
    virtual: virtualLinks(classes, only).length,
    objects: everShown.size,
  };
  const isOnByItself = (layer: Layer): boolean => {
    if (layer === "objects") return isSmall || objects.some(({ id }) => id === selectedObject);
    return layer !== "metaclass" && isSmall && areFewLinks(counts[layer]);
  };
  const isOn = (layer: Layer): boolean => choices[layer] ?? isOnByItself(layer);

  const wanted = isOn("objects") ? objects : [];
  const shown = wanted.filter(({ id }, index) => index < MOST_OBJECTS || id === selectedObject);
  const abstract = infos.filter((info) => abstractMethods(classes, info).length > 0);
  const drawing = classGraph(classes, {
    ...rest,
    abstract: new Set(abstract.map(({ id }) => id)),
    metaclasses: isOn("metaclass"),
    virtual: isOn("virtual"),
    relations: relations.filter(({ kind }) => isOn(kind)),
    objects: shown,
    otherStates: isOn("objects") && everShown.size <= MOST_OBJECTS ? states : [],
  });
  const layers = LAYERS.filter((layer) =>
    layer === "metaclass" ? drawing.hasMetaclasses : counts[layer] > 0,
  ).map((layer) => ({ layer, on: isOn(layer) }));
  return { ...drawing, layers, objectsLeftOut: wanted.length - shown.length };
}
