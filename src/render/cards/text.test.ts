import { expect, it } from "vitest";
import { splitName } from "./text";

it.each([
  ["ShortName", ["ShortName"]],
  ["ThreadingUnixStreamServer", ["ThreadingUnix", "StreamServer"]],
  ["SimpleHTTPHandler", ["SimpleHTTP", "Handler"]],
  ["_private_base_class", ["_private_", "base_class"]],
  ["_Uninterruptible", ["_Uninterruptible"]],
])("splits %s between words", (name, lines) => {
  expect(splitName(name, 11)).toEqual(lines);
});
