import { dequal } from "dequal/lite";
import { detailsFor, type DetailName } from "../../../render/cards/classCard";
import { READABLE_SCALE } from "../../../render/cards/metrics";
import { scaleToFit, type Size } from "../../../render/layout/geometry";
import type { Graph, Layout } from "../../../render/layout/graph";
import { afterPaint } from "../../controls/afterPaint";
import type { Drawing } from "../drawing";
import type { LayoutClient } from "./LayoutClient";

/** How far an edit may take the graph past its room before the cards give way. */
const OVERFLOW = 1.12;
/** Cards show more again only when this share of them is left, so that nothing flips to and fro. */
const SHRINKAGE = 0.6;
/** Smaller cards that still do not fit have to make the graph this much larger to be chosen. */
const WORTHWHILE_GAIN = 1.04;

export interface Fitting {
  drawing: Drawing;
  layout: Layout;
  /** Goes up each time that the graph is laid out anew, and not as an edit of the last. */
  round: number;
}

interface Task {
  /** Tasks of one subject are edits of the same code. */
  subject: string;
  room: Size;
  classCount: number;
  /** False while the user has made cards larger on purpose. */
  mayShrink: boolean;
  draw: (detail: DetailName) => Drawing;
  onDone: (fitting: Fitting) => void;
  onError: (message: string) => void;
}

interface Trial extends Fitting {
  detail: DetailName;
  scale: number;
}

function differsOnlyInSizes(a: Graph, b: Graph): boolean {
  const shapeOf = (graph: Graph): unknown => ({ ...graph, nodes: graph.nodes.map(({ id }) => id) });
  return !dequal(a.nodes, b.nodes) && dequal(shapeOf(a), shapeOf(b));
}

/** Finds the richest cards with which the graph can be read in its room, and keeps to them. */
export class Fitter {
  private chosen: { task: Task; trial: Trial; latest: Fitting } | null = null;
  private rounds = 0;
  private cancelLayout: (() => void) | null = null;

  constructor(private readonly client: LayoutClient) {}

  /** Leaves the latest task unanswered. */
  forget(): void {
    this.cancelLayout?.();
    this.client.forget();
  }

  fit(task: Task): void {
    this.forget();
    const { chosen } = this;
    const details = detailsFor(task.classCount);
    const isEdit =
      chosen?.task.subject === task.subject &&
      chosen.task.room === task.room &&
      chosen.task.classCount > 0 &&
      task.classCount > chosen.task.classCount * SHRINKAGE;
    if (!isEdit) return this.choose(task, details);
    const { detail, round, scale } = chosen.trial;
    const drawing = task.draw(detail);
    const amend = (): void =>
      this.layOut(task, { drawing, detail, round }, (trial) => {
        const hasOutgrown = trial.scale * OVERFLOW < Math.min(scale, READABLE_SCALE);
        if (hasOutgrown && task.mayShrink) {
          return this.choose(task, details.slice(Math.max(0, details.indexOf(detail))));
        }
        chosen.latest = trial;
        task.onDone(trial);
      });
    if (!differsOnlyInSizes(chosen.latest.drawing.graph, drawing.graph)) return amend();
    // The cards' new words are painted first, in their old boxes, which saves a wait for the worker.
    task.onDone({ ...chosen.latest, drawing });
    this.cancelLayout = afterPaint(amend);
  }

  private choose(task: Task, [detail, ...poorer]: readonly DetailName[], best?: Trial): void {
    if (!detail) {
      // The worker amends only its last layout, so the best is made its last.
      if (best) this.layOut(task, best, (trial) => this.keep(task, trial));
      return;
    }
    this.layOut(task, { drawing: task.draw(detail), detail, round: ++this.rounds }, (trial) => {
      if (trial.scale >= READABLE_SCALE) return this.keep(task, trial);
      this.choose(task, poorer, best && trial.scale < best.scale * WORTHWHILE_GAIN ? best : trial);
    });
  }

  private keep(task: Task, trial: Trial): void {
    this.chosen = { task, trial, latest: trial };
    task.onDone(trial);
  }

  private layOut(
    { room, onError }: Task,
    { drawing, detail, round }: Omit<Trial, "layout" | "scale">,
    then: (trial: Trial) => void,
  ): void {
    this.client.request({
      graph: drawing.graph,
      view: room,
      subject: round,
      key: JSON.stringify([round, drawing.graph]),
      onDone: (layout) => then({ drawing, layout, round, detail, scale: scaleToFit(layout, room) }),
      onError,
    });
  }
}
