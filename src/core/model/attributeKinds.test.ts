import { expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../test/support/analyze";
import { shownKind } from "./attributeKinds";

test("a name that only holds a class is shown as a variable", async () => {
  const analysis = await analyzeSource(`from django.views.generic import TemplateView
class Page(TemplateView):
    class Meta: pass
    error = KeyError
    Options = Meta
`);
  const all = [...analysis.classes.values()].flatMap(({ attributes }) => attributes);
  const held = all.find(({ name }) => name === "response_class");
  const attributes = [...classNamed(analysis, "Page").attributes, held];
  expect(attributes.map(({ kind }) => kind)).toEqual(["class", "variable", "variable", "class"]);
  expect(attributes.map(shownKind)).toEqual(["class", "variable", "variable", "variable"]);
});
