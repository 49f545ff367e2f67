import type { ClassSource } from "../../model/classes";
import { applyEdits } from "../../model/textEdits";
import { spanOf } from "../../syntax/walk";
import {
  dropEdits,
  prependEdits,
  readHeader,
  reorderEdits,
  type ClassHeader,
} from "../bases/header";
import { readClass, TrialError } from "./statement";
import { addedBases, positionsIn, type Trial } from "./trial";

function sourceOf(text: string, nameStart: number): ClassSource {
  const { parsed, node } = readClass(text, nameStart);
  const writtenBases = node.args
    .filter(({ name, unpack }) => name === null && unpack !== "**")
    .map(({ value }) => ({
      text: text.slice(value.start, value.end),
      span: spanOf(parsed, value),
      ids: [],
    }));
  const [span, nameSpan] = [spanOf(parsed, node), spanOf(parsed, node.nameRange)];
  return { file: "", span, nameSpan, writtenBases };
}

function headerOf(text: string, nameStart: number): ClassHeader {
  const header = readHeader(sourceOf(text, nameStart), text);
  if (!header) throw new TrialError("The bases of this statement cannot be edited from here.");
  return header;
}

/** Adds, then drops, then reorders, so that each step keeps the comments and the layout. */
export function withBases(original: string, nameStart: number, trial: Trial): string {
  let text = original;
  const added = addedBases(trial);
  for (const base of added.toReversed()) {
    text = applyEdits(text, prependEdits(sourceOf(text, nameStart), text, base));
  }
  const all = [...added, ...trial.written];
  const wanted = positionsIn(all, trial.bases);
  const dropped = [...all.keys()].filter((position) => !wanted.includes(position));
  if (dropped.length > 0) text = applyEdits(text, dropEdits(headerOf(text, nameStart), dropped));
  if (wanted.length < 2) return text;
  const kept = wanted.toSorted((a, b) => a - b);
  const order = wanted.map((position) => kept.indexOf(position));
  return applyEdits(text, reorderEdits(headerOf(text, nameStart), order));
}
