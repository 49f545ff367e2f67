import { expect, test, vi } from "vitest";
import { EngineClient } from "./client";

class FakeWorker extends EventTarget {
  texts = [];
  terminate = vi.fn();
  postMessage(request) {
    this.texts.push(request.files[0].text);
  }
  reply(data) {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }
  crash() {
    this.dispatchEvent(Object.assign(new Event("error"), { message: "out of memory" }));
  }
}

function setUp() {
  const workers = [];
  const deliver = vi.fn();
  const client = new EngineClient(() => {
    workers.push(new FakeWorker());
    return workers.at(-1);
  });
  const send = (text) => client.analyze({ files: [{ path: "a.py", text }], python: 3 }, deliver);
  return { workers, deliver, send };
}

test("of the requests that wait, only the latest runs", () => {
  const { workers, deliver, send } = setUp();
  ["a", "ab", "abc"].forEach(send);
  expect(workers[0].texts).toEqual(["a"]);
  workers[0].reply({ analysis: "first" });
  expect(workers[0].texts).toEqual(["a", "abc"]);
  expect(deliver.mock.calls).toEqual([[{ analysis: "first" }]]);
});

test("a dead worker is replaced and its request is tried again", () => {
  const { workers, deliver, send } = setUp();
  send("a");
  workers[0].crash();
  workers[1].reply({ analysis: "second try" });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(deliver.mock.calls).toEqual([[{ analysis: "second try" }]]);
});

test("a second failure is reported, and the next request still runs", () => {
  const { workers, deliver, send } = setUp();
  send("a");
  workers[0].crash();
  workers[1].crash();
  expect(deliver.mock.calls).toEqual([[{ failure: "out of memory" }]]);
  send("b");
  expect(workers[2].texts).toEqual(["b"]);
});
