import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { findProgram } from "./programs";

test("actionlint finds no fault in the workflows", () => {
  const result = spawnSync(findProgram("actionlint"), { encoding: "utf8" });
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
});
