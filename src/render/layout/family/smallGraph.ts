import type { ClassInfo } from "../../../core/model/classes";

/** In larger code, layers wait to be asked for. */
const SMALL = { classes: 16, links: 20 };

export function isSmallGraph(drawn: readonly ClassInfo[]): boolean {
  return drawn.filter(({ origin }) => origin === "source").length <= SMALL.classes;
}

export function areFewLinks(count: number): boolean {
  return count <= SMALL.links;
}
