import { detailsFor, type DetailName } from "../../../render/cards/classCard";
import { READABLE_SCALE } from "../../../render/cards/metrics";
import { scaleToFit, type Size } from "../../../render/layout/geometry";
import type { Layout } from "../../../render/layout/graph";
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

/** Finds the richest cards with which the graph can be read in its room, and keeps to them. */
export class Fitter {
  private chosen: { task: Task; trial: Trial } | null = null;
  private rounds = 0;

  constructor(private readonly client: LayoutClient) {}

  fit(task: Task): void {
    const { chosen } = this;
    const details = detailsFor(task.classCount);
    const isEdit =
      chosen?.task.subject === task.subject &&
      chosen.task.room === task.room &&
      chosen.task.classCount > 0 &&
      task.classCount > chosen.task.classCount * SHRINKAGE;
    if (!isEdit) return this.choose(task, details);
    const { detail, round, scale } = chosen.trial;
    this.attempt(task, detail, round, (trial) => {
      const hasOutgrown = trial.scale * OVERFLOW < Math.min(scale, READABLE_SCALE);
      if (!hasOutgrown || !task.mayShrink) task.onDone(trial);
      else this.choose(task, details.slice(Math.max(0, details.indexOf(detail))));
    });
  }

  private choose(task: Task, [detail, ...poorer]: readonly DetailName[], best?: Trial): void {
    if (!detail) {
      // The worker amends only its last layout, so the best is made its last.
      if (best) this.attempt(task, best.detail, best.round, (trial) => this.keep(task, trial));
      return;
    }
    this.attempt(task, detail, ++this.rounds, (trial) => {
      if (trial.scale >= READABLE_SCALE) return this.keep(task, trial);
      this.choose(task, poorer, best && trial.scale < best.scale * WORTHWHILE_GAIN ? best : trial);
    });
  }

  private keep(task: Task, trial: Trial): void {
    this.chosen = { task, trial };
    task.onDone(trial);
  }

  private attempt(
    task: Task,
    detail: DetailName,
    round: number,
    then: (trial: Trial) => void,
  ): void {
    const { room, onError } = task;
    const drawing = task.draw(detail);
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
