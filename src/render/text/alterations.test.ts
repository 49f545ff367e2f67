import { expect, test } from "vitest";
import type { Alteration } from "../../core/model/classes";
import { describeAlterations } from "./alterations";

const sets = (prefix: string, suffix: string): Alteration => ({
  by: "Meta",
  reach: "sets",
  prefix,
  suffix,
});

test.each<[Alteration[], string]>([
  [[sets("size", "size")], "size may be set by Meta."],
  [[sets("get_", ""), sets("", "_id")], "Names like get_* and *_id may be set by Meta."],
  [[{ ...sets("get_", ""), reach: "anything" }], "Names like get_* may be set or removed by Meta."],
  [[sets("get_", ""), sets("", "")], "Any name may be added or replaced by Meta."],
  [[{ by: "Meta", reach: "adds" }], "More names may be added by Meta."],
  [
    [sets("Gone", "Gone"), sets("get_", "_display"), sets("", "id"), { by: "Meta", reach: "adds" }],
    "More names, such as Gone and get_*_display, may be added by Meta.",
  ],
])("one cause gets one sentence: %#", (alterations, sentence) => {
  expect(describeAlterations(alterations)).toEqual([sentence]);
});

test("no cause is left out", () => {
  const alterations: Alteration[] = [
    { by: "register()", reach: "data" },
    { by: "@tracked", reach: "anything" },
  ];
  expect(describeAlterations(alterations)).toEqual([
    "Values may be added, replaced or removed by register().",
    "Any name may be added, replaced or removed by @tracked.",
  ]);
});
