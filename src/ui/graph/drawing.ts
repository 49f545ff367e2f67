import { classGraph, type ClassDrawing, type ClassGraphOptions } from "../../layout/classGraph";
import { virtualLinks } from "../../layout/links";
import { areFewLinks, isSmallGraph } from "../../layout/smallGraph";
import type { Analysis } from "../../model/analysis";
import type { Moment, ObjectState } from "../../model/objects";
import { abstractMethods } from "../../query/abstractMethods";
import { LAYERS, type Layer, type LayerChoices } from "../../model/view";

const MOST_OBJECTS = 24;

export interface Drawing extends ClassDrawing {
  /** The layers that have something to show. */
  layers: { layer: Layer; on: boolean }[];
  objectsLeftOut: number;
}

interface Options extends Pick<ClassGraphOptions, "unfolded" | "include" | "python"> {
  choices: LayerChoices;
  objects: readonly ObjectState[];
  /** The objects after each statement, if they come from the source. */
  moments: readonly Moment[];
  selectedObject: string | null;
}

/** Decides which layers are on, and gives the cards and the graph for them. */
export function drawingOf({ classes, facts }: Analysis, options: Options): Drawing {
  const { choices, moments, selectedObject, ...rest } = options;
  const objects = options.objects.filter(({ classId }) => classes.has(classId));
  const states = moments
    .flatMap((moment) => moment.objects)
    .filter(({ classId }) => classes.has(classId));
  const everShown = new Set([...states, ...objects].map(({ id }) => id));
  const infos = [...classes.values()];
  const isSmall = isSmallGraph(classes);
  const counts = {
    has: facts.relations.filter(({ kind }) => kind === "has").length,
    delegates: facts.relations.filter(({ kind }) => kind === "delegates").length,
    virtual: virtualLinks(classes).length,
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
    relations: facts.relations.filter(({ kind }) => isOn(kind)),
    objects: shown,
    otherStates: isOn("objects") && everShown.size <= MOST_OBJECTS ? states : [],
  });
  const layers = LAYERS.filter((layer) =>
    layer === "metaclass" ? drawing.hasMetaclasses : counts[layer] > 0,
  ).map((layer) => ({ layer, on: isOn(layer) }));
  return { ...drawing, layers, objectsLeftOut: wanted.length - shown.length };
}
