import { createStore, del, get, set } from "idb-keyval";
import type { SourceFile } from "../../core/model/source";
import { below, check, fields, text } from "../../core/model/untrusted";
import { readServedEdits, type ServedEdits } from "../served/edits";
import { readText } from "../view/readers";
import { digestOf } from "../workspace/work/digest";
import { readFiles, readWork } from "../workspace/work/read";
import type { Work } from "../workspace/work/work";
import { endOldHolds, heldBases } from "./holds";

const VERSION = 1;
const PREFIX = "mroscope.work.";
const bases = createStore("mroscope", "bases");

/** The files of large work, in IndexedDB. Its record then holds only those that have changed. */
export interface Base {
  id: string;
  files: readonly SourceFile[];
  dependencies: readonly SourceFile[];
}

/** Kept in local storage, which is written at once and so survives an immediate reload. */
export interface WorkRecord extends Work {
  id: string;
  title: string;
  /** The same for all records of the same code. */
  digest: string;
  savedAt: number;
  /** Work that was only opened can be opened again from where it came. */
  edited: boolean;
  baseId: string | null;
  served: ServedEdits | null;
}

export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36) ?? "";
}

export function parseRecord(id: string, stored: unknown): WorkRecord {
  const record = fields(stored);
  check(record.version === VERSION, "it was saved by a newer release");
  const work = readWork(record);
  return {
    ...work,
    id,
    // Earlier releases wrote none.
    digest: readText(record.digest) ?? (record.baseId === null ? digestOf(work) : id),
    title: text(record.title),
    savedAt: below(record.savedAt, Infinity),
    edited: record.edited === true,
    baseId: record.baseId === null ? null : text(record.baseId),
    served: record.served ? readServedEdits(record.served) : null,
  };
}

/** Null if there is none. Throws if it cannot be read. */
export function readRecord(id: string): WorkRecord | null {
  const json = localStorage.getItem(PREFIX + id);
  return json === null ? null : parseRecord(id, JSON.parse(json));
}

/** The latest first. One that cannot be read stays in storage, for the release that can. */
export function listRecords(): WorkRecord[] {
  const ids = Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  const records = ids.flatMap((id) => {
    try {
      return readRecord(id) ?? [];
    } catch {
      return [];
    }
  });
  return records.sort((a, b) => b.savedAt - a.savedAt);
}

export function storedForm({ id: _id, ...record }: WorkRecord): object {
  return { version: VERSION, ...record };
}

export function writeRecord(record: WorkRecord): void {
  localStorage.setItem(PREFIX + record.id, JSON.stringify(storedForm(record)));
}

/** Calls `listener` when another tab changes or deletes a record. A null id stands for all. */
export function onForeignChange(listener: (id: string | null) => void): void {
  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(PREFIX)) listener(key?.slice(PREFIX.length) ?? null);
  });
}

export async function deleteRecords(records: readonly WorkRecord[]): Promise<void> {
  for (const { id } of records) localStorage.removeItem(PREFIX + id);
  await releaseBases([...records.map(({ baseId }) => baseId), ...endOldHolds()]);
}

export function writeBase({ id, files, dependencies }: Base): Promise<void> {
  return set(id, { version: VERSION, files, dependencies }, bases);
}

export async function readBase(id: string): Promise<Base> {
  const stored: unknown = await get(id, bases);
  check(stored !== undefined, "the browser has cleared its files");
  const { files, dependencies } = fields(stored);
  return { id, files: readFiles(files), dependencies: readFiles(dependencies) };
}

/** The record `likelyId` is asked first, to spare reading them all. */
export function isBaseUsed(id: string, likelyId: string): boolean {
  return readRecord(likelyId)?.baseId === id || listRecords().some(({ baseId }) => baseId === id);
}

/** Deletes those of the bases that no record uses and no tab holds. */
export async function releaseBases(ids: readonly (string | null)[]): Promise<void> {
  const used = new Set([...listRecords().map(({ baseId }) => baseId), ...heldBases()]);
  await Promise.all(ids.flatMap((id) => (id === null || used.has(id) ? [] : [del(id, bases)])));
}
