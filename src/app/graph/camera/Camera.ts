import { easeCubicOut } from "d3-ease";
import { select, type Selection } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { scaleToFit, type Box, type Point, type Size } from "../../../render/layout/geometry";

const LARGEST_FIT = 1.25;
const SCALE_LIMITS: [number, number] = [0.02, 3];
/** A graph that only fits below this scale is shown in part, around its subject. */
const SMALLEST_FIT_AROUND = 0.5;
const READABLE_SCALE = 0.75;
/** Below these scales, cards keep only their names, and then only their shapes. */
const DETAIL_SCALES = { names: 0.42, shapes: 0.2 };
const MOVE_MS = 280;
/** Room for order paths around the graph, and for the legend and buttons below it. */
const MARGIN = { side: 24, top: 26, bottom: 58 };
const LEAST_ROOM = 100;

/** The legend may take several lines. */
function bottomMargin(viewport: HTMLElement): number {
  const footer = viewport.parentElement?.querySelector(".graph-footer");
  return Math.max(MARGIN.bottom, (footer?.clientHeight ?? 0) + MARGIN.top);
}

/** The part of the viewport that a fitted graph may fill. */
export function roomIn(viewport: HTMLElement): Size {
  const { clientWidth, clientHeight } = viewport;
  return {
    width: Math.max(LEAST_ROOM, clientWidth - 2 * MARGIN.side),
    height: Math.max(LEAST_ROOM, clientHeight - MARGIN.top - bottomMargin(viewport)),
  };
}

/** How far to shift a stretch to bring it between two limits. If it is too long, its start wins. */
function shiftInto(start: number, length: number, low: number, high: number): number {
  return Math.max(low - start, Math.min(0, high - start - length));
}

function detailAt(scale: number): string {
  if (scale < DETAIL_SCALES.shapes) return "shapes";
  return scale < DETAIL_SCALES.names ? "names" : "all";
}

/** Pans and zooms `world` inside `viewport`, without rendering anything again. */
export class Camera {
  private readonly behaviour = zoom<HTMLElement, unknown>();
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private readonly resizes: ResizeObserver;
  /** What the view fits, until the user moves it. */
  private fitted: Size | null = null;
  /** Where the view is, or is on its way to. */
  private target = zoomIdentity;
  private size: Size = { width: 0, height: 0 };
  private readonly watchers = new Set<(seen: Box) => void>();

  constructor(
    private readonly viewport: HTMLElement,
    world: HTMLElement,
  ) {
    this.behaviour
      .scaleExtent(SCALE_LIMITS)
      .clickDistance(4)
      // A layer of its own moves without being painted again, but would stay blurred after a zoom.
      .on("start", () => (world.style.willChange = "transform"))
      .on("end", () => (world.style.willChange = ""))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        world.style.transform = `translate(${transform.x}px, ${transform.y}px) scale(${transform.k})`;
        const detail = detailAt(transform.k);
        if (world.dataset.detail !== detail) world.dataset.detail = detail;
        this.tellWatchers();
        if (!sourceEvent) return;
        this.fitted = null;
        this.target = transform;
      });
    this.selection = select(viewport).call(this.behaviour).on("dblclick.zoom", null);
    this.resizes = new ResizeObserver(([entry]) => {
      this.size = entry?.contentRect ?? this.size;
      if (this.fitted) this.fit(this.fitted, false);
      this.tellWatchers();
    });
    this.resizes.observe(viewport);
  }

  fit(content: Size, animate: boolean): void {
    this.fitted = content;
    const { width, height } = roomIn(this.viewport);
    const scale = Math.min(LARGEST_FIT, scaleToFit(content, { width, height }));
    const x = MARGIN.side + (width - content.width * scale) / 2;
    const y = MARGIN.top + (height - content.height * scale) / 2;
    this.moveTo(zoomIdentity.translate(x, y).scale(scale), animate);
  }

  /** Fits the content if that leaves it readable, and otherwise shows what is around `subject`. */
  frame(content: Size, subject: Box): void {
    const room = roomIn(this.viewport);
    if (scaleToFit(content, room) >= SMALLEST_FIT_AROUND) return this.fit(content, true);
    const k = READABLE_SCALE;
    const offset = (centre: number, length: number, space: number): number =>
      length * k <= space
        ? (space - length * k) / 2
        : Math.min(0, Math.max(space - length * k, space / 2 - centre * k));
    const x = MARGIN.side + offset(subject.x + subject.width / 2, content.width, room.width);
    const y = MARGIN.top + offset(subject.y + subject.height / 2, content.height, room.height);
    this.fitted = null;
    this.moveTo(zoomIdentity.translate(x, y).scale(k), true);
  }

  centreOn({ x, y }: Point): void {
    const { width, height } = this.size;
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(this.target.k);
    this.fitted = null;
    this.moveTo(centred.translate(-x, -y), false);
  }

  /** Tells `watcher` which part of the world is in view, now and at each move. */
  watch(watcher: (seen: Box) => void): () => void {
    this.watchers.add(watcher);
    this.tellWatchers();
    return () => this.watchers.delete(watcher);
  }

  /** Keeps the size that a later resize fits up to date, without moving the view. */
  track(content: Size): void {
    this.fitted &&= content;
  }

  /** Fits again if the content has outgrown a view that the user has not moved. */
  makeRoom(content: Size): void {
    const [right, bottom] = this.target.apply([content.width, content.height]);
    const { clientWidth, clientHeight } = this.viewport;
    const overflows =
      right > clientWidth || bottom > clientHeight - bottomMargin(this.viewport) + 1;
    if (this.fitted && overflows) this.fit(content, true);
    else this.track(content);
  }

  zoomBy(factor: number): void {
    this.fitted = null;
    const scale = Math.min(SCALE_LIMITS[1], Math.max(SCALE_LIMITS[0], this.target.k * factor));
    const [x, y] = [this.viewport.clientWidth / 2, this.viewport.clientHeight / 2];
    const [worldX, worldY] = this.target.invert([x, y]);
    this.moveTo(zoomIdentity.translate(x, y).scale(scale).translate(-worldX, -worldY), true);
  }

  panBy(dx: number, dy: number): void {
    this.fitted = null;
    this.moveTo(this.target.translate(dx / this.target.k, dy / this.target.k), true);
  }

  /** Pans as little as possible to bring a box into view, unless it is there already. */
  reveal(box: Box): void {
    const { width: clientWidth, height: clientHeight } = this.size;
    const { k } = this.target;
    const [x, y] = this.target.apply([box.x, box.y]);
    const [width, height] = [box.width * k, box.height * k];
    const inView = x >= 0 && y >= 0 && x + width <= clientWidth && y + height <= clientHeight;
    if (inView || clientWidth === 0) return;
    const dx = shiftInto(x, width, MARGIN.side, clientWidth - MARGIN.side);
    const dy = shiftInto(y, height, MARGIN.top, clientHeight - bottomMargin(this.viewport));
    this.moveTo(this.target.translate(dx / k, dy / k), true);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.selection.interrupt().on(".zoom", null);
  }

  private tellWatchers(): void {
    const { x, y, k } = zoomTransform(this.viewport);
    const seen = { x: -x / k, y: -y / k, width: this.size.width / k, height: this.size.height / k };
    for (const watcher of this.watchers) watcher(seen);
  }

  private moveTo(target: ZoomTransform, animate: boolean): void {
    this.target = target;
    const firstMove = zoomTransform(this.viewport) === zoomIdentity;
    const still = !animate || firstMove || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const subject = still
      ? this.selection
      : this.selection.transition().duration(MOVE_MS).ease(easeCubicOut);
    this.behaviour.transform(subject, target);
  }
}
