import { describe, expect, test } from "vitest";
import { InputError } from "../../src/errors.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { checkPlan } from "../../src/findings/check-plan.js";
import { readSvg } from "../../src/svg/index.js";
import { seededRandom } from "../support/random.js";
import { drawings } from "./fixtures/drawings.js";
import { areasOf, errorOf, svg } from "./support.js";

const BOX = '<rect width="10" height="10"/>';

describe("what a browser skips is a finding at its place", () => {
  test.each([
    ['<line x2="far"/>', "bad-attribute", "far"],
    ['<line x2="NaN"/>', "bad-attribute", "NaN"],
    ['<line x2="1e999"/>', "bad-attribute", "1e999"],
    ['<circle r="-4"/>', "bad-attribute", "-4"],
    ['<g transform="turn(9)"/>', "bad-attribute", "turn(9)"],
    ['<line x2="1e30" transform="scale(1e30)"/>', "bad-attribute", "<line"],
    ['<path d="M20 0H30 L4 oops"/>', "bad-path", "L4 oops"],
    ['<polyline points="20 0 30 0 4"/>', "bad-path", "4"],
    ['<use href="#gone"/>', "broken-reference", "#gone"],
    ['<g id="a"><use href="#a"/></g>', "broken-reference", "#a"],
    ['<g clip-path="url(#gone)"/>', "broken-reference", "url(#gone)"],
    ['<use href="other.svg#a"/>', "external-reference", "other.svg#a"],
    ['<style>@import "walls.css";</style>', "external-reference", "<style"],
    ['<image href="wing.svg"/>', "unsupported", "<image"],
  ])("%s", (content, code, place) => {
    const text = svg(content + BOX);
    const drawing = readSvg(text);
    expect(drawing.findings.map(({ code, range }) => [code, text.slice(range.start, range.end)])).toEqual([
      [code, place],
    ]);
    expect(areasOf(drawing)).toEqual([100]);
  });
});

test.each([
  '<image width="9" height="9" href="data:image/png;base64,AAAA"/>',
  '<rect width="9" height="9" fill="url(#p)"/><defs><pattern id="p"><use href="#i"/></pattern><image id="i"/></defs>',
])("a drawing that is only a bitmap says so: %s", (content) => {
  expect(readSvg(svg(content)).findings).toMatchObject([{ code: "bitmap-only" }]);
});

describe("XML as tools write it", () => {
  test.each([
    ["no namespace", `<svg>${BOX}</svg>`],
    [
      "a prefix on every tag",
      '<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:rect width="10" height="10"/></s:svg>',
    ],
    [
      "undeclared prefixes",
      `<svg><sodipodi:guide/><defs><g id="a" i:x="1">${BOX}</g></defs><use xlink:href="#a"/></svg>`,
    ],
    [
      "blank lines before the declaration",
      `\n\n<?xml version="1.0"?><!-- <svg> -->${svg(BOX)}<!-- end -->\n`,
    ],
    [
      "Illustrator's entities",
      `<!DOCTYPE svg PUBLIC "a" "b" [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY st "fill:none;">]><svg xmlns="&ns;"><g style="&st;">${BOX}<path d="M20 0H30V9"/></g></svg>`,
    ],
    [
      "nested entities",
      `<!DOCTYPE svg [<!-- ]> --><!ENTITY a "1"><!ENTITY b '&a;&#48;'>]>${svg('<rect width="&b;" height="&b;"/>')}`,
    ],
    ["an element in an entity", `<!DOCTYPE svg [<!ENTITY room '${BOX}'>]>${svg("&room;")}`],
    ["default attributes", `<!DOCTYPE svg [<!ATTLIST rect width CDATA "10">]>${svg('<rect height="10"/>')}`],
    ["a script", svg(`<script>if (1 &lt; 2) "<![CDATA[</svg>]]>"</script>${BOX}`)],
    [
      "names that objects have",
      svg(
        `<toString/><g id="__proto__" class="constructor" constructor="1" style="constructor:1">${BOX}</g>`,
      ),
    ],
    ["names of HTML's empty tags", svg(`<foreignObject><br></br><p><link/></p></foreignObject>${BOX}`)],
    ["a tag over several lines", svg('<rect\r\n\twidth\n=\n"10"\rheight="10"\n></rect\n>')],
  ])("%s", (_, text) => expect(areasOf(readSvg(text))).toEqual([100]));

  test("a long run of empty elements, with all that may stand among them", () => {
    const lines = Array.from({ length: 300 }, (_, i) => `<line${i % 7 ? " " : "\r\n"}x2='${i + 1}'/>`);
    const between = [
      "",
      "\n",
      "<!-- <line x2='9'/> -->",
      "<![CDATA[<g>]]>",
      "&amp;",
      "<linear/>",
      "<?a <b/>?>",
    ];
    const content = lines
      .map((line, i) => line + (i === 150 ? "<g></g>" : between[i % between.length]))
      .join("");
    const text = svg(content);
    const { shapes, segments } = readSvg(text);
    expect(shapes.map(({ range }) => text.slice(range.start, range.end))).toEqual(lines);
    expect([...segments.filter((_, i) => i % 4 === 2)]).toEqual(lines.map((_, i) => i + 1));
  });

  test("an external entity is not loaded", () => {
    const drawing = readSvg(`<!DOCTYPE svg [<!ENTITY x SYSTEM "package.json">]>${svg("<text>&x;</text>")}`);
    expect(drawing).toMatchObject({ texts: [], findings: [{ code: "external-reference" }] });
  });
});

describe("input that is no SVG is one error, at its place", () => {
  test.each([
    ["", /empty/, undefined],
    [" \n", /empty/, undefined],
    ['<?xml version="1.0"?>', /no <svg>/, undefined],
    ["walls", /not an SVG/, [1, 1]],
    ["<!DOCTYPE html>\n<html></html>", /root element is <html>/, [2, 1]],
    ['<svg xmlns="urn:other"/>', /not an SVG/, [1, 1]],
    ["<svg>\n<g>\n</svg>", /Expected <\/g>.*line 2/, [3, 1]],
    ["<svg>\n <g>", /never closed/, [2, 2]],
    ["<svg>\n<rect width=5/></svg>", /in quotes/, [2, 7]],
    ['<svg>\n<rect width="5/>\n</svg>', /no closing quote/, [2, 7]],
    ['<svg>\n<rect x="1" x="2"/></svg>', /given twice/, [2, 13]],
    ["<svg>\n<text>A & B</text></svg>", /bare &/, [2, 9]],
    ["<svg>&nbsp;</svg>", /not declared/, [1, 6]],
    ["<svg><!-- </svg>", /comment is never closed/, [1, 6]],
    ["<svg/>\n<svg/>", /Nothing may follow/, [2, 1]],
    ['<!DOCTYPE svg [<!ENTITY a "&a;">]>\n<svg>&a;</svg>', /contains itself/, [2, 6]],
  ])("%j", (text, message, place) => {
    const error = errorOf(() => readSvg(text));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(error.place).toEqual(place && { line: place[0], column: place[1] });
  });
});

test("mutated drawings give a result or a clear error", () => {
  const texts = Object.values(drawings).map((content) =>
    svg(`${content}<text x="9" y="9">A<tspan dy="1">b</tspan></text>`),
  );
  const numbers = ["0", "-1", "1e38", "-1e38", "1e-320", "1e-30", "NaN", "", "50%", ".", "9e9", "1e999"];
  const tokens = [
    ..."<>\"'&;#%(){}/\\:,.-e \n\0\ud800",
    "<!--",
    "]]>",
    "<![CDATA[",
    "&#0;",
    "url(#c)",
    "</g>",
    "<g>",
    "none",
  ];
  let results = 0;
  for (let seed = 0; seed < 4000; seed++) {
    const random = seededRandom(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const splice = (text, length, insert) => {
      const at = Math.floor(random() * text.length);
      return text.slice(0, at) + insert + text.slice(at + length);
    };
    const mutations = [
      (text) => splice(text, pick([0, 1]), pick(tokens)),
      (text) => splice(text, pick([1, 2, 9]), ""),
      (text) => text.replace(/(?<!\/)\b[\d.]+/g, (number) => (random() < 0.15 ? pick(numbers) : number)),
      (text) =>
        text.replace(/(?<=<\w+)(?= )/g, () =>
          random() < 0.3 ? pick(pick(texts).match(/ [\w-]+="[^"]*"/g)) : "",
        ),
      (text) => text.replace("<text", () => `${pick(Object.values(drawings))}<text`),
    ];
    const text = pick(mutations)(pick(mutations)(pick(texts)));
    try {
      const plan = extractCells(text);
      const isSound =
        plan.drawing.segments.every(Number.isFinite) &&
        checkPlan(plan, { fixes: true }).listed.every(
          ({ range }) => range.start >= 0 && range.end <= text.length,
        );
      if (!isSound) throw new Error("The result is not sound.");
      results++;
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`Seed ${seed}: ${text}`, { cause: error });
    }
  }
  expect(results).toBeGreaterThan(1500);
});
