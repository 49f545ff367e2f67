import fc from "fast-check";
import { deflateSync, zlibSync } from "fflate";
import { expect, test } from "vitest";
import { decodeWork, encodeWork, linkIn, linkUrl } from "./link";

const workOf = (text: string) => ({
  files: [{ path: "main.py", text }],
  dependencies: [],
  python: 3 as const,
  activePath: "main.py",
  view: { classId: "main.A", order: "c3" as const },
});
const codeOf = (bytes: Uint8Array) => `1.${Buffer.from(bytes).toString("base64url")}`;
const packed = (value: unknown) => codeOf(zlibSync(Buffer.from(JSON.stringify(value))));

test("any text comes back from a link", async () => {
  const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.constant("\ud800 \0\r\n"));
  const property = fc.asyncProperty(anyText, async (text) => {
    const url = linkUrl("https://a.example/", {
      code: await encodeWork(workOf(text)),
      isEmbedded: false,
    });
    const { code } = linkIn(new URL(url).hash);
    expect(await decodeWork(code)).toMatchObject({ work: workOf(text) });
  });
  await fc.assert(property, { seed: 6 });
});

test("a changed or shortened link never opens as other code", async () => {
  const work = workOf("class A: pass\nclass B(A): pass\n");
  const code = await encodeWork(work);
  const damage = fc.tuple(fc.nat(code.length - 1), fc.nat(3), fc.string({ maxLength: 3 }));
  const property = fc.asyncProperty(damage, async ([at, removed, added]) => {
    for (const damaged of [
      code.slice(0, at) + added + code.slice(at + removed),
      code.slice(0, at),
    ]) {
      const result = await decodeWork(damaged);
      expect(result).toMatchObject("work" in result ? { work } : { fault: expect.any(String) });
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 500 });
});

test("a full stop after the link does no harm", async () => {
  expect(await decodeWork(`${await encodeWork(workOf("x"))}).`)).toHaveProperty("work");
});

test("a view that makes no sense is dropped, and the code opens", async () => {
  const result = await decodeWork(packed({ ...workOf("x"), view: { order: 7, classId: [] } }));
  expect(result).toHaveProperty("work.view", {});
});

test.each([
  ["newer release", "2.abc"],
  ["damaged", "nonsense"],
  ["damaged", codeOf(deflateSync(Buffer.from("{}")))],
  ["damaged", packed({ ...workOf("x"), files: [] })],
  ["damaged", packed({ ...workOf("x"), files: [{ path: "a.py", text: 1 }] })],
  ["too large", codeOf(zlibSync(new Uint8Array(30_000_000)))],
])("a link that cannot be opened is called %s", async (cause, code) => {
  expect(await decodeWork(code)).toEqual({ fault: expect.stringContaining(cause) });
});
