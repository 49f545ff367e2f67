import { afterEach, expect, test, vi } from "vitest";
import { loadProgress, NO_PROGRESS, saveProgress, scoreOf, withAnswer } from "./progress";

function storeText(stored: string | null): void {
  vi.stubGlobal("localStorage", {
    getItem: () => stored,
    setItem: (_: string, text: string) => (stored = text),
  });
}

afterEach(() => vi.unstubAllGlobals());

test("each level keeps its own score", () => {
  storeText(null);
  saveProgress(withAnswer({ ...withAnswer(NO_PROGRESS, true), level: 1 }, false));
  expect(scoreOf(loadProgress())).toEqual({ right: 0, wrong: 1 });
  expect(scoreOf({ ...loadProgress(), level: 0 })).toEqual({ right: 1, wrong: 0 });
});

test.each(["{", "7", '{"level":99,"scores":[]}', '{"level":0,"scores":[{"right":-1}]}'])(
  "damaged progress starts afresh: %s",
  (stored) => {
    storeText(stored);
    expect(loadProgress()).toEqual(NO_PROGRESS);
  },
);

test("blocked storage is no error", () => {
  const refuse = (): never => {
    throw new DOMException("Blocked", "SecurityError");
  };
  vi.stubGlobal("localStorage", { getItem: refuse, setItem: refuse });
  saveProgress(withAnswer(NO_PROGRESS, true));
  expect(loadProgress()).toEqual(NO_PROGRESS);
});
