import type { CardFace } from "../cards/face";
import type { EdgeKind, LinkKind } from "../layout/graph";
import { PALETTE } from "./palette";

export interface Look {
  outline: string;
  fill: string;
  /** The header's own colour. */
  tint?: string;
  dashed?: true;
}

export const LOOKS = {
  source: { outline: PALETTE.borderStrong, fill: PALETTE.surface },
  library: { outline: PALETTE.borderStrong, fill: PALETTE.surfaceQuiet },
  unknown: { outline: PALETTE.edge, fill: PALETTE.surface, dashed: true },
  selected: { outline: PALETTE.accent, fill: PALETTE.surface, tint: PALETTE.accentSoft },
  failed: { outline: PALETTE.error, fill: PALETTE.surface, tint: PALETTE.errorSoft },
  object: { outline: PALETTE.green, fill: "#eff5f1" },
} satisfies Record<string, Look>;

export function lookOf(
  { status, origin }: Pick<CardFace, "status" | "origin">,
  isSelected: boolean,
): Look {
  if (status === "failed") return LOOKS.failed;
  return isSelected && origin !== "unknown" ? LOOKS.selected : LOOKS[origin];
}

export type LineKind = Exclude<EdgeKind, "anchor"> | LinkKind;

export const LINE_COLOURS: Record<LineKind, string> = {
  base: PALETTE.edge,
  metaclass: PALETTE.purple,
  has: PALETTE.blue,
  delegates: PALETTE.purple,
  virtual: PALETTE.textQuiet,
  instance: PALETTE.green,
  holds: PALETTE.green,
};
