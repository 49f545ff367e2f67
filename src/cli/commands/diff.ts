import { Questions } from "../../api/questions";
import { versionAt, versionOf } from "../../api/versions";
import { compareVersions, type Version } from "../../core/queries/diff/versions";
import { jsonDiff } from "../../render/diff/json";
import { markdownDiff } from "../../render/diff/markdown";
import { textDiff } from "../../render/diff/text";
import { jsonChunks } from "../../render/json/print";
import type { DiffCommand } from "../arguments";
import { warn } from "../errors";
import { readInput } from "../openInput";
import type { Output } from "../output";
import { withProgress } from "../progress";

const DIFFERS = 1;

async function readVersions(command: DiffCommand): Promise<[Version, Version]> {
  const { revision, paths, python } = command;
  if (revision !== undefined) {
    const before = await versionAt(revision, command, withProgress);
    for (const { message } of before.unread) warn(`At ${revision}: ${message}`);
    const now = new Questions(await readInput(command), python, { isTerse: false }, withProgress);
    return [before, await now.version()];
  }
  // Both are read first, so that a wrong path is reported at once.
  const before = await readInput({ ...command, paths: paths.slice(0, 1) });
  const after = await readInput({ ...command, paths: paths.slice(1) });
  return [
    await versionOf(before, command, withProgress),
    await versionOf(after, command, withProgress),
  ];
}

export async function diff(command: DiffCommand): Promise<Output> {
  const comparison = compareVersions(...(await readVersions(command)));
  for (const file of comparison.broken)
    warn(`Not all of ${file} could be read, so changes in it may be missed.`);
  if (comparison.changes.length > 0) process.exitCode ??= DIFFERS;
  if (command.format === "json") return jsonChunks(jsonDiff(comparison));
  return command.format === "text" ? textDiff(comparison) : markdownDiff(comparison);
}
