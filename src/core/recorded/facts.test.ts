import { describe, expect, it } from "vitest";
import { readRecording } from "../../../test/support/analyze";
import { runPython } from "../../../test/support/python";
import type { Index } from "./files";
import type { RecordedClass, RecordedMember } from "./format";
import { RecordingStore } from "./store";

const library = new RecordingStore(readRecording);
const index: Index = JSON.parse(readRecording("index.json"));

function classAt(ref: string): RecordedClass | undefined {
  const [module = "", key = ""] = ref.split(":");
  return library.module(module)?.classes[key];
}

function member(ref: string, name: string): RecordedMember | undefined {
  return classAt(ref)?.members[name];
}

const DESCRIBE_CLASSES = `
import importlib

def ref(cls):
    return f"{cls.__module__}:{cls.__qualname__}"

{
    name: {
        "mro": [ref(one) for one in cls.__mro__],
        "metaclass": ref(type(cls)),
        "abstract": sorted(getattr(cls, "__abstractmethods__", ())),
        "public": sorted(key for key in vars(cls) if not key.startswith("_")),
    }
    for name, cls in vars(importlib.import_module(module)).items()
    if isinstance(cls, type) and not name.startswith("_")
}
`;

// prettier-ignore
const SAMPLE = [
  "abc", "argparse", "ast", "collections", "collections.abc", "contextlib", "datetime", "enum",
  "io", "logging", "numbers", "pathlib", "typing", "urllib.parse",
];

it.each(SAMPLE)("agrees with CPython on the classes of %s", async (module) => {
  const truth = await runPython<Record<string, unknown>>(DESCRIBE_CLASSES, { module });
  const recorded = Object.keys(truth).map((name) => {
    const ref = library.module(module)?.names[name]?.class ?? "";
    const { ancestors = [], metaclass, abstractMethods, members = {} } = classAt(ref) ?? {};
    const stored = Object.keys(members).filter((key) => members[key]?.kind !== "instance");
    const facts = {
      mro: [ref, ...ancestors].map((one) => one.replace(/#\d+$/, "")),
      metaclass: metaclass ?? "builtins:type",
      abstract: abstractMethods ?? [],
      public: stored.filter((key) => !key.startsWith("_")).sort(),
    };
    return [name, facts];
  });
  expect(recorded.length).toBeGreaterThan(0);
  expect(Object.fromEntries(recorded)).toEqual(truth);
});

describe("the whole recording", () => {
  const modules = ["builtins", ...Object.keys(index.chunks)].map((name) => library.module(name));
  const text = JSON.stringify(modules);

  it("holds every class that it refers to", () => {
    const refs = modules.flatMap((module) => [
      ...Object.values(module?.names ?? {}).flatMap((name) => [name.class, name.alias]),
      ...Object.values(module?.classes ?? {}).flatMap((cls) => [
        ...cls.ancestors,
        ...(cls.registeredWith ?? []),
        cls.metaclass,
        cls.layout,
        ...Object.values(cls.members).flatMap((one) =>
          [one, ...(one.calls ?? [])].map((part) => part.class),
        ),
      ]),
    ]);
    expect(modules).not.toContain(undefined);
    expect(refs.filter((ref) => ref && !classAt(ref))).toEqual([]);
  });

  it("has each name at its home", () => {
    const missing = Object.values(index.homes).filter(([module, name]) =>
      name ? !library.module(module)?.names[name] : !library.shelfOf(module),
    );
    expect(missing).toEqual([]);
  });

  it("holds no path or address from the machine that made it", () => {
    expect(text.match(/\/(home|root|tmp|opt)\/|site-packages\/| at 0x/g)).toBeNull();
  });
});

describe("methods", () => {
  it("marks the calls that an early return skips", () => {
    expect(member("django.contrib.auth.mixins:LoginRequiredMixin", "dispatch")?.calls).toEqual([
      { via: "self", name: "handle_no_permission", conditional: true },
      { via: "super", name: "dispatch", conditional: true },
    ]);
  });

  it("records a named parent, and what is set on self", () => {
    const init = member("socketserver:TCPServer", "__init__");
    expect(init?.calls?.[0]).toEqual({
      via: "named",
      name: "__init__",
      class: "socketserver:BaseServer",
    });
    expect(init?.sets).toEqual(["socket"]);
    expect(member("socketserver:BaseServer", "_BaseServer__is_shut_down")?.kind).toBe("instance");
  });

  it("looks through decorators", () => {
    const calls = member("django.contrib.auth.views:LoginView", "dispatch")?.calls;
    expect(calls).toContainEqual(expect.objectContaining({ via: "super", name: "dispatch" }));
  });

  it("tells a method that calls nothing from one written in C", () => {
    expect(member("collections:UserDict", "__len__")?.calls).toEqual([]);
    expect(member("builtins:dict", "__len__")).toEqual({ kind: "method", signature: "(self, /)" });
  });
});

it("records registrations, aliases and special forms", () => {
  expect(classAt("builtins:list")?.registeredWith).toEqual(["collections.abc:MutableSequence"]);
  expect(library.module("typing")?.names).toMatchObject({
    List: { alias: "builtins:list" },
    Annotated: { function: "typing.Annotated" },
    NamedTuple: { function: "typing.NamedTuple" },
  });
});
