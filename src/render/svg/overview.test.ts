import { expect, it } from "vitest";
import { largeProject } from "../../../test/support/largeProject";
import { analyzeFiles } from "../../../test/support/project";
import { overviewOf } from "../../core/queries/graph/families";
import { classesIn } from "../../core/queries/graph/modules";
import { overviewPicture } from "./overview";

it("draws a tile for each family, and one for the classes that have none", async () => {
  const { classes } = await analyzeFiles(largeProject());
  const { text } = overviewPicture(overviewOf(classes, classesIn(classes, undefined)));
  const words = [...text.matchAll(/<text[^>]*>([^<]*)/g)].map(([, content]) => content);
  expect(words.slice(0, 3)).toEqual(["Building", "town.base", "122 classes, 60 multi-base"]);
  expect(words).toEqual(expect.arrayContaining(["Vehicle", "ValueError", "No relatives"]));
});
