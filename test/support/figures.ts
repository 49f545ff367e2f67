import { DOMParser, onWarningStopParsing, type Document } from "@xmldom/xmldom";
import { figureOf } from "../../src/render/figure/drawAnalysis";
import type { PlacedFigure } from "../../src/render/figure/figure";
import { layoutGraph } from "../../src/render/layout/layout";
import { analyzeSource, classNamed } from "./analyze";

export const DIAMOND = `
class Store:
    def save(self): pass
class Cached(Store): pass
class Audited(Store):
    def save(self): pass
class Ledger(Cached, Audited): pass
`;

/** A class that fails, an unknown base, and a line of every kind that code alone can give. */
export const MIXED = `
from abc import ABC
from nowhere import Lost
class Engine: pass
class Vehicle(ABC): pass
class Car(Lost):
    def __init__(self):
        self.engine = Engine()
class Proxy:
    def __init__(self, inner):
        self.inner = inner
    def __getattr__(self, name):
        return getattr(self.inner, name)
class Twice(Engine, Engine): pass
Vehicle.register(Car)
`;

export async function figureFor(
  source: string,
  className?: string,
  attribute?: string,
): Promise<PlacedFigure> {
  const analysis = await analyzeSource(source);
  const selected = className === undefined ? undefined : classNamed(analysis, className);
  const figure = figureOf(analysis, { selected, attribute, python: 3 });
  return { ...figure, layout: layoutGraph(figure.graph, { width: 1280, height: 720 }) };
}

/** Throws unless it is well-formed. */
export function parseSvg(svg: string): Document {
  const parser = new DOMParser({
    onError: (level, message) => {
      // U+FFFD, which stands in for unprintable characters, is valid but draws a warning.
      if (level !== "warning" || !message.includes("replacement character")) onWarningStopParsing();
    },
  });
  return parser.parseFromString(svg, "image/svg+xml");
}

/** The text of each element of that name. Renderers keep runs of spaces as no-break ones. */
export function textsIn(svg: string, name = "text"): string[] {
  return [...parseSvg(svg).getElementsByTagName(name)].map(({ textContent }) =>
    (textContent ?? "").replaceAll("\u00a0", " "),
  );
}
