import { easeCubicOut } from "d3-ease";
import { select, type Selection } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { READABLE_SCALE } from "../../../render/cards/metrics";
import {
  boundsOf,
  scaleToFit,
  type Box,
  type Point,
  type Size,
} from "../../../render/layout/geometry";
import { FOOTER_HEIGHT, roomIn } from "./room";

const LARGEST_FIT = 1.25;
const SCALE_LIMITS: [number, number] = [0.02, 3];
/** Below these scales, cards keep only their names, and then only their shapes. */
const DETAIL_SCALES = { names: 0.42, shapes: 0.2 };
/** Order paths pass beside the outermost cards, further off at a larger scale. */
const PATH_ROOM = 24;
const MOVE_MS = 280;

/** How far to shift a stretch to bring it between two limits. If it is too long, its start wins. */
function shiftInto(start: number, length: number, low: number, high: number): number {
  return Math.max(low - start, Math.min(0, high - start - length));
}

/** Centres content that fits in `space`. Other content fills it, as near to `centre` as it can. */
function offsetFor(centre: number, length: number, space: number): number {
  if (length <= space) return (space - length) / 2;
  return Math.min(0, Math.max(space - length, space / 2 - centre));
}

/** The bounds of the first box and of those others that `room` holds with it, the earlier first. */
function asManyAsFit(boxes: readonly Box[], room: Size): Box {
  return boxes.reduce((bounds, box) => {
    const wider = boundsOf([bounds, box]);
    return scaleToFit(wider, room) >= READABLE_SCALE ? wider : bounds;
  });
}

export interface Content extends Size {
  /** What to show if not all can be, the most wanted first. */
  subjects: readonly Box[];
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
  private content: Content | null = null;
  /** The view fits the content until the user moves it. */
  private isFitted = false;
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
        this.isFitted = false;
        this.target = transform;
      });
    this.selection = select(viewport).call(this.behaviour).on("dblclick.zoom", null);
    this.resizes = new ResizeObserver(([entry]) => {
      this.size = entry?.contentRect ?? this.size;
      if (this.isFitted) this.fit(false);
      this.tellWatchers();
    });
    this.resizes.observe(viewport);
  }

  /** Sets what a later fit shows, without moving the view. */
  track(content: Content): void {
    this.content = content;
  }

  /** Shows all if that leaves it readable, and otherwise keeps the scale and frames the subjects. */
  fit(animate = true): void {
    const { content } = this;
    if (!content) return;
    this.isFitted = true;
    const room = roomIn(this.viewport);
    const withPaths = { width: content.width + PATH_ROOM, height: content.height };
    const k = Math.max(READABLE_SCALE, Math.min(LARGEST_FIT, scaleToFit(withPaths, room)));
    const { x, y, width, height } =
      content.subjects.length > 0
        ? asManyAsFit(content.subjects, room)
        : { x: 0, y: 0, width: 0, height: 0 };
    // A card that is taller than the room shows its name.
    const middle = y * k + Math.min(height * k, room.height) / 2;
    const left = room.x + offsetFor((x + width / 2) * k, content.width * k, room.width);
    const top = room.y + offsetFor(middle, content.height * k, room.height);
    this.moveTo(zoomIdentity.translate(left, top).scale(k), animate);
  }

  /** Fits again, unless the user has moved the view. */
  refit(): void {
    if (this.isFitted) this.fit();
  }

  centreOn({ x, y }: Point): void {
    const { width, height } = this.size;
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(this.target.k);
    this.isFitted = false;
    this.moveTo(centred.translate(-x, -y), false);
  }

  /** Tells `watcher` which part of the world is in view, now and at each move. */
  watch(watcher: (seen: Box) => void): () => void {
    this.watchers.add(watcher);
    this.tellWatchers();
    return () => this.watchers.delete(watcher);
  }

  /** Brings new cards into view, and keeps all in a fitted view while it can hold them. */
  makeRoom(arrivals: readonly Box[]): void {
    const { content } = this;
    if (!content || this.size.width === 0) return;
    const whole = { x: 0, y: 0, width: content.width, height: content.height };
    if (this.shows(whole)) return;
    const room = roomIn(this.viewport);
    if (this.isFitted && scaleToFit(content, room) >= READABLE_SCALE) this.fit();
    else if (arrivals.length > 0) this.reveal(asManyAsFit(arrivals, room));
  }

  zoomBy(factor: number): void {
    this.isFitted = false;
    const scale = Math.min(SCALE_LIMITS[1], Math.max(SCALE_LIMITS[0], this.target.k * factor));
    const [x, y] = [this.viewport.clientWidth / 2, this.viewport.clientHeight / 2];
    const [worldX, worldY] = this.target.invert([x, y]);
    this.moveTo(zoomIdentity.translate(x, y).scale(scale).translate(-worldX, -worldY), true);
  }

  panBy(dx: number, dy: number): void {
    this.isFitted = false;
    this.moveTo(this.target.translate(dx / this.target.k, dy / this.target.k), true);
  }

  /** Pans as little as possible to bring a box into view, unless it is there already. */
  reveal(box: Box): void {
    if (this.size.width === 0 || this.shows(box)) return;
    const room = roomIn(this.viewport);
    const { k } = this.target;
    const [x, y] = this.target.apply([box.x, box.y]);
    const dx = shiftInto(x, box.width * k, room.x, room.x + room.width);
    const dy = shiftInto(y, box.height * k, room.y, room.y + room.height);
    this.moveTo(this.target.translate(dx / k, dy / k), true);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.selection.interrupt().on(".zoom", null);
  }

  private shows({ x, y, width, height }: Box): boolean {
    const [left, top] = this.target.apply([x, y]);
    const [right, bottom] = this.target.apply([x + width, y + height]);
    return (
      left >= 0 &&
      top >= 0 &&
      right <= this.size.width &&
      bottom <= this.size.height - FOOTER_HEIGHT
    );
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
