import { below, fields, list } from "../../core/model/untrusted";
import { LEVELS } from "../../core/queries/practice/generator/levels";

const KEY = "mroscope.practice";

export interface Score {
  right: number;
  wrong: number;
}

export interface Progress {
  level: number;
  /** By level. */
  scores: readonly Score[];
}

export const NO_SCORE: Score = { right: 0, wrong: 0 };
export const NO_PROGRESS: Progress = { level: 0, scores: [] };

function readScore(stored: unknown): Score {
  const { right, wrong } = fields(stored);
  return { right: below(right, 2 ** 30), wrong: below(wrong, 2 ** 30) };
}

export function loadProgress(): Progress {
  try {
    const { level, scores } = fields(JSON.parse(localStorage.getItem(KEY) ?? "null"));
    return { level: below(level, LEVELS.length), scores: list(scores).map(readScore) };
  } catch {
    return NO_PROGRESS;
  }
}

export function saveProgress(progress: Progress): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(progress));
  } catch {
    // Progress then lasts for this visit.
  }
}

export function scoreOf({ level, scores }: Progress): Score {
  return scores[level] ?? NO_SCORE;
}

export function counting({ right, wrong }: Score, isRight: boolean): Score {
  return isRight ? { right: right + 1, wrong } : { right, wrong: wrong + 1 };
}

export function withAnswer({ level, scores }: Progress, isRight: boolean): Progress {
  const all = LEVELS.map((_, index) => scores[index] ?? NO_SCORE);
  return { level, scores: all.with(level, counting(scoreOf({ level, scores }), isRight)) };
}
