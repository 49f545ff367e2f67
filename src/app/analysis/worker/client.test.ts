import { afterEach, expect, test, vi } from "vitest";
import { analyze, readRecording } from "../../../../test/support/analyze";
import { largeProject } from "../../../../test/support/largeProject";
import { filesOf, orderOf } from "../../../../test/support/project";
import { Project } from "../../../core/project/project";
import { EngineClient } from "./client";
import { EngineService } from "./service";

/** The real service, with each message copied and delivered later, as between threads. */
class FakeWorker extends EventTarget {
  asked = [];
  answered = [];
  isDead = false;
  terminate = vi.fn();
  service = new EngineService(new Project(readRecording), (message) => {
    this.answered.push(message);
    const data = structuredClone(message);
    setImmediate(() => this.dispatchEvent(new MessageEvent("message", { data })));
  });
  postMessage(message) {
    this.asked.push(message);
    if (!this.isDead) setImmediate(() => void this.service.receive(structuredClone(message)));
    else
      setImmediate(() =>
        this.dispatchEvent(Object.assign(new Event("error"), { message: "out of memory" })),
      );
  }
}

function setUp(deadWorkers = 0) {
  const workers = [];
  const outcomes = [];
  const client = new EngineClient(() => {
    workers.push(Object.assign(new FakeWorker(), { isDead: workers.length < deadWorkers }));
    return workers.at(-1);
  });
  const listener = { onOutcome: (outcome) => outcomes.push(outcome), onProgress: () => {} };
  const send = (files) => client.analyze({ files, python: 3 }, listener);
  const outcome = (index) => vi.waitUntil(() => outcomes[index], { timeout: 20_000 });
  return { client, listener, workers, outcomes, send, outcome };
}

const snippet = (name) => [{ path: "a.py", text: `class ${name}: pass` }];
const edited = (files, path, from, to) =>
  files.map((file) => (file.path === path ? { path, text: file.text.replace(from, to) } : file));

afterEach(() => vi.useRealTimers());

test("of the requests that wait, only the latest runs", async () => {
  const { workers, send, outcome } = setUp();
  for (const name of ["A", "B", "C"]) send(snippet(name));
  expect(orderOf((await outcome(1)).analysis, "C")).toBe("C object");
  expect(workers[0].asked).toHaveLength(2);
});

test("a dead worker is replaced and its request is tried again", async () => {
  const { workers, send, outcome } = setUp(1);
  send(snippet("A"));
  expect(orderOf((await outcome(0)).analysis, "A")).toBe("A object");
  expect(workers[0].terminate).toHaveBeenCalled();
});

test("a worker that falls silent is replaced too", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { workers, send } = setUp();
  send(snippet("A"));
  vi.runOnlyPendingTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].asked).toEqual(workers[0].asked);
});

test("a second failure is reported, and the next request still runs", async () => {
  const { send, outcome } = setUp(2);
  send(snippet("A"));
  expect(await outcome(0)).toEqual({ failure: "out of memory" });
  send(snippet("B"));
  expect(await outcome(1)).toHaveProperty("analysis");
});

test("a limit is reported at once, by the same worker", async () => {
  const { workers, send, outcome } = setUp();
  send(Array.from({ length: 20_001 }, (_, n) => ({ path: `m${n}.py`, text: "" })));
  expect((await outcome(0)).failure).toContain("20,000 Python files");
  expect(workers).toHaveLength(1);
});

test("an edit of a large project is followed through every file at once", async () => {
  const { workers, send, outcome } = setUp();
  const files = filesOf(largeProject());
  send(files);
  const { analysis: first } = await outcome(0);
  const changed = edited(files, "town/base.py", "House(Building)", "House(dict)");
  send(changed);

  const { analysis: whole } = await outcome(1);
  expect(workers[0].asked[1].files.filter((file) => file.text)).toHaveLength(1);

  const fresh = await analyze({ files: changed, python: 3 });
  expect(orderOf(whole, "Home3")).toBe("Home3 House dict object");
  expect([...whole.classes]).toEqual([...fresh.classes]);
  expect(whole.diagnostics).toEqual(fresh.diagnostics);

  // What did not change was not posted again.
  const id = "town.roads.road0.Cart0";
  expect(whole.classes.get(id)).toBe(first.classes.get(id));
});

test("a sketch ends the analysis that is running, and the next one is whole", async () => {
  const { client, listener, workers, send, outcome } = setUp();
  const files = filesOf(largeProject());
  send(files);
  const changed = edited(files, "town/base.py", "House(Building)", "House(dict)");
  const sketchOf = { path: "town/base.py", lines: { first: 1, last: 100 } };
  client.analyze({ files: changed, python: 3, sketchOf }, listener);
  expect(await outcome(0)).toHaveProperty("sketch");
  expect(workers[0].answered.map(({ kind }) => kind)).not.toContain("done");

  send(changed);
  const fresh = await analyze({ files: changed, python: 3 });
  expect([...(await outcome(1)).analysis.classes]).toEqual([...fresh.classes]);
});
