import { expect, test } from "vitest";
import { largeProject } from "../../../../test/support/largeProject";
import { analyzeFiles } from "../../../../test/support/project";
import { finderFor, nameOf } from "../find/search";
import { overviewOf } from "./families";
import { classesIn, moduleCounts } from "./modules";
import { partInScope } from "./part";

const { classes } = await analyzeFiles(largeProject());
const names = (ids) => [...ids].map((id) => classes.get(id).name);
const HOUSE = "town.base.House";

test("the overview reaches every class, and a mixin gets no family of its own", () => {
  const members = classesIn(classes, undefined);
  const { families, loners } = overviewOf(classes, members);
  expect(families.map(({ head, tree, mixed }) => [head.name, tree.size, mixed])).toEqual([
    ["Building", 122, 60],
    ["Vehicle", 61, 0],
    ["ValueError", 61, 0],
  ]);
  expect(loners.map(({ name }) => name)).toEqual(["Map"]);
  const reached = families.flatMap(({ tree }) =>
    [...tree.keys()].flatMap((id) => classes.get(id).mro),
  );
  expect(members.filter(({ id }) => !reached.includes(id))).toEqual(loners);
});

test("many classes are drawn only on request", () => {
  expect(partInScope(classes, {})).toBeNull();
  expect(partInScope(classes, { focus: "gone" })).toBeNull();
  expect(partInScope(classes, { everything: true }).ids.size).toBe(245 + 3);
});

test("a module filter keeps what its classes inherit from, and matches whole names", () => {
  expect(names(partInScope(classes, { module: "town.homes.home1" }).ids).sort()).toEqual([
    "Building",
    "Home1",
    "House",
    "LitMixin",
    "Villa1",
  ]);
  expect(moduleCounts(classes).slice(0, 3)).toEqual([
    ["town", 245],
    ["town.base", 5],
    ["town.homes", 120],
  ]);
});

test("a focus has all its ancestors, and counts the subclasses that it leaves out", () => {
  const { ids, closed } = partInScope(classes, { focus: HOUSE });
  const homes = names(ids).filter((name) => name.startsWith("Home"));
  expect(names(ids)).toContain("Building");
  expect(ids.size).toBeLessThan(30);
  expect(homes.length + closed.get(HOUSE)).toBe(60);

  const opened = [HOUSE, "town.homes.home7.Home7"];
  const wider = partInScope(classes, { focus: HOUSE, opened });
  expect(wider.closed.has(HOUSE)).toBe(false);
  expect(names(wider.ids)).toEqual(expect.arrayContaining(["Home59", "Villa7", "LitMixin"]));
  expect(wider.closed.get("town.base.LitMixin")).toBe(59);
});

test("a focus on object shows the classes that have no relatives", () => {
  expect(names(partInScope(classes, { focus: "builtins.object" }).ids)).toEqual(["Map"]);
});

test.each([
  ["litmix", "LitMixin"],
  ["Villa4", "Villa4"],
  ["swon", "switch_on"],
  ["Building.unl", "unlock"],
  ["base.house", "House"],
  ["valueerror", "ValueError"],
])("a search for %s finds %s first", (typed, expected) => {
  expect(nameOf(finderFor(classes)(typed)[0].item)).toBe(expected);
});

test("a search for nothing lists the source classes, and one for nonsense finds none", () => {
  expect(finderFor(classes)("")).toHaveLength(245);
  expect(finderFor(classes)("zzqq")).toEqual([]);
});

test("a focus offers its whole family, and draws it on request", () => {
  const focus = "town.base.Building";
  expect(partInScope(classes, { focus }).familySize).toBe(122);
  const whole = partInScope(classes, { focus, wholeFamily: true });
  expect(whole.familySize).toBeUndefined();
  expect(whole.closed.size).toBe(0);
  expect(whole.ids.size).toBe(122 + 1);
});
