import type { ClassMap } from "../model/classes";

/** In larger code, layers wait to be asked for. */
const SMALL = { classes: 16, links: 20 };

export function isSmallGraph(classes: ClassMap): boolean {
  return [...classes.values()].filter(({ origin }) => origin === "source").length <= SMALL.classes;
}

export function areFewLinks(count: number): boolean {
  return count <= SMALL.links;
}
