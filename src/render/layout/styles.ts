import { READABLE_SCALE } from "../cards/metrics";
import type { CombShape } from "./family/combs";
import type { Spacing } from "./family/family";
import { scaleToFit, type Size } from "./geometry";

export interface Style extends Spacing {
  comb: CombShape;
}

const ROOMY: Style = { across: 64, down: 80, widest: Infinity, comb: { fewest: 5, columns: 2 } };
const MEDIUM: Style = { across: 44, down: 64, widest: Infinity, comb: { fewest: 4, columns: 2 } };
const SNUG: Style = { across: 44, down: 50, widest: Infinity, comb: { fewest: 4, columns: 2 } };
const FLAT: Style = { ...SNUG, across: 64, down: 40 };
const TIGHT: Style = { across: 26, down: 40, widest: Infinity, comb: { fewest: 3, columns: 2 } };
const NARROW: Style = { ...TIGHT, across: 30, down: 46 };
const LOW: Style = { ...TIGHT, comb: { fewest: Infinity, columns: 2 } };
const NARROW_COMBS: CombShape[] = [TIGHT.comb, { fewest: 2, columns: 1 }];
const OUTLINES: Style[] = [
  { ...TIGHT, comb: { fewest: 2, columns: 2, nested: true } },
  { ...TIGHT, comb: { fewest: 2, columns: 1, nested: true } },
];

/** Layer widths to try, as shares of the view's. The edges that cross a layer take room too. */
const LAYER_WIDTHS = [Infinity, 1.3, 1, 0.85, 0.7];
/** A less plain style has to make the graph this much larger to be chosen, unless it makes it fit. */
const WORTHWHILE_GAIN = 1.04;
/** A larger graph is read in parts, whatever its style, and is slow to lay out many times. */
const MOST_NODES_TO_WRAP = 60;

/** The styles that only space the layers, the roomiest first. */
function plainStyles(nodeCount: number): Style[] {
  if (nodeCount <= 6) return [ROOMY, MEDIUM, SNUG, FLAT, TIGHT];
  return nodeCount <= 16 ? [MEDIUM, SNUG, FLAT, TIGHT] : [TIGHT];
}

/** Styles that trade width for height, the plainest first. */
function narrowStyles(spacing: Spacing, view: Size): Style[] {
  const styles = LAYER_WIDTHS.flatMap((share) =>
    NARROW_COMBS.map((comb) => ({
      ...spacing,
      comb,
      widest: (share * view.width) / READABLE_SCALE,
    })),
  );
  return styles.slice(1);
}

/** The plainest style that is readable in `view`, or else the one that comes closest. */
export function chooseStyle(nodeCount: number, view: Size, sizeIn: (style: Style) => Size): Style {
  let best = { style: TIGHT, scale: 0, isTooWide: false };
  const tryEach = (styles: readonly Style[]): void => {
    for (const style of styles) {
      if (best.scale >= READABLE_SCALE) return;
      const size = sizeIn(style);
      const scale = scaleToFit(size, view);
      if (scale < Math.min(READABLE_SCALE, best.scale * WORTHWHILE_GAIN)) continue;
      best = { style, scale, isTooWide: size.width * READABLE_SCALE > view.width };
    }
  };
  tryEach(plainStyles(nodeCount));
  if (nodeCount > MOST_NODES_TO_WRAP) tryEach(OUTLINES.slice(0, 1));
  else if (best.isTooWide) tryEach([...narrowStyles(NARROW, view), ...OUTLINES, LOW]);
  else tryEach([LOW]);
  return best.style;
}
