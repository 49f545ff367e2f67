import { describe, expect, it } from "vitest";
import { analyze, classNamed, readRecording } from "../../../test/support/analyze";
import type { Analysis } from "../model/analysis";
import { classOf } from "../model/classes";
import { describeDoubts } from "../model/doubts";
import { Project } from "../project/project";
import { parse } from "../syntax/parse";
import { outsideImports } from "./imports";
import { RecordingStore } from "./store";

const VIEW = `
from django.contrib.auth.mixins import LoginRequiredMixin
from django.views.generic import ListView
class A(LoginRequiredMixin, ListView): pass
`;
const SERVER = "from http.server import HTTPServer\nclass A(HTTPServer): pass\n";
const SERVER_ORDER = ["A", "HTTPServer", "TCPServer", "BaseServer", "object"];

/** Answers later, as a web server does, and can be made to fail. */
class Site {
  readonly asked: string[] = [];
  answer: (file: string) => string = readRecording;
  readonly project = new Project((file) => this.read(file));

  async read(file: string): Promise<string> {
    this.asked.push(file);
    await Promise.resolve();
    return this.answer(file);
  }

  analyze(text: string): Promise<Analysis> {
    return analyze({ files: [{ path: "main.py", text }], python: 3 }, this.project);
  }
}

function orderOfA(analysis: Analysis): string[] | undefined {
  return classNamed(analysis, "A").mro?.map((id) => classOf(analysis.classes, id).name);
}

function offline(): never {
  throw new Error("offline");
}

describe("loading", () => {
  it("fetches nothing for built-ins and for imports of other libraries", async () => {
    const site = new Site();
    const analysis = await site.analyze("import numpy\nclass A(dict):\n    size = len('a')\n");
    expect(orderOfA(analysis)).toEqual(["A", "dict", "object"]);
    expect(site.asked).toEqual([]);
  });

  it("fetches each file once, and only the part of Django that a view needs", async () => {
    const site = new Site();
    await site.analyze(VIEW);
    expect(orderOfA(await site.analyze(VIEW))).toContain("MultipleObjectMixin");
    expect(site.asked).toEqual([...new Set(site.asked)]);
    expect(site.asked).not.toContain("django.db.models.json");
  });

  it("loads what no import statement announces", async () => {
    expect(orderOfA(await new Site().analyze("class A(HTTPServer): pass"))).toEqual(SERVER_ORDER);
  });

  it.each([
    ["at once", readRecording, []],
    ["later", (file: string) => Promise.resolve(readRecording(file)), ["http.server"]],
  ])("needs one run when the reader answers %s", async (_, read, expected) => {
    const library = new RecordingStore(read);
    const runs: boolean[] = [];
    await library.supply(expected, () =>
      runs.push(Boolean(library.module("http.server") && library.module("socketserver"))),
    );
    expect(runs).toEqual([true]);
  });

  it.each([
    ["index.json", offline],
    ["http.json", offline],
    ["socketserver.json", offline],
    ["http.json", () => "<!doctype html>"],
  ])("is unsure while %s cannot be had, and tries again later", async (broken, answer) => {
    const site = new Site();
    site.answer = (file) => (file === broken ? answer() : readRecording(file));
    const unsure = classNamed(await site.analyze(SERVER), "A");
    expect(unsure.error).toBeNull();
    expect(describeDoubts(unsure.doubts)).toContain("could not be loaded");

    site.answer = readRecording;
    const analysis = await site.analyze(SERVER);
    expect(orderOfA(analysis)).toEqual(SERVER_ORDER);
    expect(classNamed(analysis, "A").doubts).toEqual([]);
  });

  it("expects the imported modules, but not the project's own packages", () => {
    const text = "import a.b\nfrom c import d\nfrom . import e\nimport django.db\n";
    const files = [{ path: "django/__init__.py", parsed: parse(text) }];
    expect(outsideImports(files)).toEqual(["a", "a.b", "c", "c.d"]);
  });
});

describe("lookups", () => {
  const library = new RecordingStore(readRecording);

  it.each([
    ["tkinter.ttk", "standard"],
    ["os.path", "standard"],
    ["collections.abc", "standard"],
    ["_thread", "standard"],
    ["rest_framework.views", "pack"],
    ["abc.ABC", null],
    ["winreg", null],
    ["asgiref.local", null],
  ])("puts %s on the shelf %s", (module, shelf) => {
    expect(library.shelfOf(module)).toBe(shelf);
  });

  it.each(["constructor", "__proto__", "os.toString"])("knows nothing of %s", (name) => {
    const answers = [library.shelfOf(name), library.module(name), library.homeOf(name)];
    expect(answers).toEqual([null, undefined, null]);
  });

  it.each([
    ["ABC", "abc", "ABC"],
    ["Mapping", "collections.abc", "Mapping"],
    ["ListView", "django.views.generic", "ListView"],
    ["ModelViewSet", "rest_framework.viewsets", "ModelViewSet"],
    ["TypeVar", "typing", "TypeVar"],
    ["dataclass", "dataclasses", "dataclass"],
    ["models", "django.db", "models"],
    ["tk", "tkinter", null],
  ])("finds the home of %s in %s", (written, module, name) => {
    expect(library.homeOf(written)).toEqual({ module, name });
  });

  it("gives no home to ambiguous names, or to those that people choose themselves", () => {
    const names = "Base Node Model User Error Handler Widget Form TestCase CharField";
    expect(names.split(" ").filter((name) => library.homeOf(name))).toEqual([]);
  });
});
