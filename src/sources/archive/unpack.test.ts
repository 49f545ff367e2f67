import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { runPython } from "../../../test/support/python";
import { unpack } from "./unpack";

const DEEP = `kit-1.0/${"folder/".repeat(20)}módulo.py`;
const textsOf = ({ files }) =>
  Object.fromEntries(files.map(({ path, bytes }) => [path, Buffer.from(bytes).toString()]));

/** Written by CPython's own `tarfile`, with a link that must not be followed. */
async function sdist(format) {
  const code = `
import io, tarfile
out = io.BytesIO()
with tarfile.open(fileobj=out, mode="w:gz", format=getattr(tarfile, format)) as tar:
    for name, text in files.items():
        info = tarfile.TarInfo(name)
        info.size = len(text)
        tar.addfile(info, io.BytesIO(text.encode()))
    link = tarfile.TarInfo("kit-1.0/link.py")
    link.type, link.linkname = tarfile.SYMTYPE, "setup.py"
    tar.addfile(link)
list(out.getvalue())`;
  const files = { [DEEP]: "x = 1", "kit-1.0/README": "", "../kit-1.0/setup.py": "y = 2" };
  return Uint8Array.from(await runPython(code, { format, files }));
}

test.each(["PAX_FORMAT", "GNU_FORMAT", "USTAR_FORMAT"])("reads an sdist in %s", async (format) => {
  const unpacked = unpack({ path: "kit.tar.gz", bytes: await sdist(format) });
  expect(textsOf(unpacked)).toEqual({ [DEEP]: "x = 1", "kit-1.0/setup.py": "y = 2" });
});

test("refuses a damaged sdist, and one that unpacks past the limit", async () => {
  const bytes = await sdist("PAX_FORMAT");
  for (const damaged of [
    bytes.subarray(0, 99),
    bytes.with(-6, bytes.at(-6) ^ 1),
    new Uint8Array(0),
  ])
    expect(unpack({ path: "kit.tgz", bytes: damaged }).problems[0].message).toMatch(
      /damaged, or not a \.tar\.gz/,
    );
  const bomb = Buffer.concat(Array(51).fill(gzipSync(new Uint8Array(10 * 2 ** 20))));
  expect(() => unpack({ path: "bomb.tgz", bytes: bomb })).toThrow(/more than 500 MB/);
});

/** Changes a field in the entry's local header, and in its record in the directory. */
function withField(zip, localOffset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt16LE(value, localOffset);
  bytes.writeUInt16LE(value, bytes.indexOf("PK\x01\x02") + localOffset + 2);
  return { path: "kit.zip", bytes };
}

test("reads a UTF-8 name that lacks its flag, and names a compression that is not supported", () => {
  const zip = zipSync({ "größe/模块.py": Buffer.from("x = 1") });
  const [flags, compression] = [6, 8];
  expect(textsOf(unpack(withField(zip, flags, 0)))).toEqual({ "größe/模块.py": "x = 1" });
  expect(unpack(withField(zip, compression, 14)).problems[0].message).toBe(
    "Cannot read größe/模块.py: kit.zip compresses it with LZMA, and only Deflate is supported.",
  );
});
