/** A package of 124 files and 245 classes: three large families, a mixin, and a class by itself. */
export function largeProject(): Record<string, string> {
  const files: Record<string, string> = {
    "town/__init__.py": "",
    "town/base.py": [
      "class Building:",
      "    def unlock(self): pass",
      "class House(Building): pass",
      "class LitMixin:",
      "    def switch_on(self): pass",
      "class Vehicle: pass",
      "class Map: pass",
      "",
    ].join("\n"),
  };
  for (let n = 0; n < 60; n++) {
    files[`town/homes/home${n}.py`] = [
      "from town.base import House, LitMixin",
      `class Home${n}(House): pass`,
      `class Villa${n}(LitMixin, Home${n}): pass`,
      "",
    ].join("\n");
    files[`town/roads/road${n}.py`] = [
      "from town.base import Vehicle",
      `class Cart${n}(Vehicle): pass`,
      `class Crash${n}(ValueError): pass`,
      "",
    ].join("\n");
  }
  return { ...files, "town/homes/__init__.py": "", "town/roads/__init__.py": "" };
}
