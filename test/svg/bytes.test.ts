import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { createPositioner, decodeSvg, encodeSvg, readSvg } from "../../src/svg/index.js";
import { errorOf, linesOf } from "./support.js";

const LINE = '<line x2="9"/>';
const plan = (declared, lineEnd = "\n", name = "Küche") =>
  [
    `<?xml version="1.0"${declared ? ` encoding="${declared}"` : ""}?>`,
    '<svg xmlns="http://www.w3.org/2000/svg"\tviewBox="0 0',
    '9 9"><!-- é -->',
    `<text>${name}</text>${LINE}`,
    "</svg>",
  ].join(lineEnd);
const utf16 = (text) => Buffer.from(text, "utf16le");
const shiftJis = Buffer.from(plan("Shift_JIS", "\n", "\x91\xe4\x8f\x8a").replace("é", ""), "latin1");

describe.each([
  ["UTF-8", Buffer.from(plan("")), "Küche"],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${plan("UTF-8")}`), "Küche"],
  ["UTF-8 beyond the first plane", Buffer.from(plan("", "\n", "🛁 bath")), "🛁 bath"],
  ["CRLF", Buffer.from(plan("", "\r\n")), "Küche"],
  ["CR", Buffer.from(plan("", "\r")), "Küche"],
  ["UTF-16LE", utf16(`\ufeff${plan("UTF-16", "\r\n")}`), "Küche"],
  ["UTF-16BE", utf16(`\ufeff${plan("UTF-16")}`).swap16(), "Küche"],
  ["UTF-16 without a mark", utf16(plan("UTF-16")), "Küche"],
  ["UTF-16 that says UTF-8", utf16(`\ufeff${plan("UTF-8")}`), "Küche"],
  ["UTF-8 that says UTF-16", Buffer.from(plan("UTF-16")), "Küche"],
  ["Latin-1", Buffer.from(plan("ISO-8859-1"), "latin1"), "Küche"],
  ["Windows-1252", Buffer.from(plan("windows-1252", "\r\n", "\x80 \x93a\x94"), "latin1"), "€ “a”"],
  ["Shift_JIS", shiftJis, "台所"],
  ["gzip", gzipSync(utf16(`\ufeff${plan("")}`)), "Küche"],
])("%s", (_, bytes, name) => {
  test("is read, with ranges that fit the text", () => {
    const { text } = decodeSvg(bytes);
    const drawing = readSvg(text);
    const { start, end } = drawing.shapes[0].range;
    expect(drawing).toMatchObject({ texts: [{ text: name }], viewBox: [0, 0, 9, 9], findings: [] });
    expect(text.slice(start, end)).toBe(LINE);
    expect(createPositioner(text)(start)).toEqual({ line: 4, column: 14 + name.length });
  });

  test("is written back as it was", () => {
    expect(Buffer.from(encodeSvg(decodeSvg(bytes).text, bytes))).toEqual(bytes);
  });
});

test("text that still has its byte-order mark is read", () => {
  expect(linesOf(readSvg(`\ufeff${plan("")}`))).toEqual([[0, 0, 9, 0]]);
});

test.each([
  [Buffer.from(plan(""), "latin1"), /not valid UTF-8/],
  [Buffer.from(plan("EBCDIC-9")), /"EBCDIC-9" is not known/],
  [gzipSync(plan("")).subarray(0, 40), /gzipped but damaged/],
  [Buffer.from("\x89PNG\r\n", "latin1"), /PNG bitmap, not an SVG/],
  [Buffer.from("%PDF-1.7"), /a PDF, not an SVG/],
])("bytes that cannot be decoded say why: %#", (bytes, message) => {
  expect(errorOf(() => decodeSvg(bytes))).toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
