import { expect, test } from "vitest";
import { cannotRead } from "../../core/model/files";
import { FILE_SIZE_LIMIT } from "../../core/model/limits";
import { decodeSource } from "./decode";

const bytesOf = (text) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", Buffer.from("x = 'é'"), "x = 'é'"],
  ["UTF-8 with a mark", Buffer.from("\ufeffx = 'é'"), "x = 'é'"],
  ["UTF-16", Buffer.from("\ufeffx = 'é'", "utf16le"), "x = 'é'"],
  ["big-endian UTF-16", Buffer.from("\ufeffx = 'é'", "utf16le").swap16(), "x = 'é'"],
  ["a comment on line 1", bytesOf("# -*- coding: latin-1 -*-\n'\xe9'"), "'é'"],
  ["a comment on line 2", bytesOf("#!/bin/python\r\n# coding=cp1251\r\n'\xe6'"), "'ж'"],
  ["Python's name for an encoding", bytesOf("# coding: cp932\n'\x82\xa0'"), "'あ'"],
  ["ASCII in an encoding that is not supported", bytesOf("# coding: johab\nx = 1"), "x = 1"],
  ["Windows-1252", bytesOf("# coding: windows-1252\nclass \x8cuvre"), "class Œuvre"],
  ["Latin-1, which is not Windows-1252", bytesOf("# coding: latin-1\n\x8c"), "\x8c"],
  ["Latin-9", bytesOf("# coding: latin9\n\xbc"), "Œ"],
  ["cp437", bytesOf("# coding: cp437\n\x82\xe3"), "éπ"],
  ["cp850", bytesOf("# coding: IBM850\n\x9b"), "ø"],
  ["cp65001", Buffer.from("# coding: cp65001\né"), "é"],
  ["a syllable that only uhc has", bytesOf("# coding: uhc\n\x8c\x63\xb0\xa1"), "똠가"],
  ["ms936", bytesOf("# coding: ms936\n\xd6\xd0"), "中"],
])("decodes %s", (_, bytes, lastLine) => {
  expect(decodeSource(bytes).text.split("\n").at(-1)).toBe(lastLine);
});

test.each([
  ["x = 1\n# coding: latin-1\n'\xe9'", "not UTF-8"],
  ["\n\n# coding: latin-1\n'\xe9'", "not UTF-8"],
  ["# coding: klingon\n'\xe9'", "klingon, is not supported"],
  ["a\0b", "binary"],
  ["# coding: cp1252\n\x81", "not cp1252"],
])("refuses %j", (text, reason) => {
  expect(decodeSource(bytesOf(text)).reason).toContain(reason);
});

test("names the limit on a file's size", () => {
  const { reason } = decodeSource(new Uint8Array(FILE_SIZE_LIMIT + 1));
  expect(cannotRead("a.py", reason)).toEqual({
    path: "a.py",
    message: "Cannot read a.py: it is larger than the limit of 20 MB.",
    limit: "file-size",
  });
});
