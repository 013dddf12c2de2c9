import { describe, expect, test } from "vitest";
import { readSvg } from "../../src/svg/index.js";
import { read, svg } from "./support.js";

const box = (attributes = "") => `<rect width="9" height="9" ${attributes}/>`;

describe("paint", () => {
  test.each([
    [box(), { fill: "#000000", stroke: null, strokeWidth: 1, dashed: false }],
    [
      `<g stroke="Red" stroke-width="2">${box('transform="scale(3)"')}</g>`,
      { stroke: "#ff0000", strokeWidth: 6 },
    ],
    [
      box('style="stroke:rgb(0%,100%,0%);stroke-width:1in;fill:#00F"'),
      { stroke: "#00ff00", strokeWidth: 96, fill: "#0000ff" },
    ],
    [`<g color="blue">${box('stroke="currentColor"')}</g>`, { stroke: "#0000ff" }],
    [`<g stroke="blue">${box('stroke="red" style="stroke:inherit"')}</g>`, { stroke: "#0000ff" }],
    [`<g stroke="blue">${box('stroke="bleu"')}</g>`, { stroke: "#0000ff" }],
    [
      `<style>.w{stroke:#123;stroke-dasharray:4,2}</style><g class="w">${box()}</g>`,
      { stroke: "#112233", dashed: true },
    ],
    [`<g stroke-dasharray="4">${box('stroke-dasharray="none"')}</g>`, { dashed: false }],
    [box('stroke-dasharray="4 0"'), { dashed: false }],
    [
      `<defs>${box('id="a"')}</defs><use href="#a" stroke="red" fill="none"/>`,
      { stroke: "#ff0000", fill: null },
    ],
    [
      `<g opacity=".5">${box('fill-opacity="50%" stroke="#0008" stroke-opacity="0"')}</g>`,
      { fillOpacity: 0.25, stroke: null },
    ],
    [`<pattern id="p"/>${box('fill="url(#p)"')}`, { patterned: true }],
    [box('fill="url(#gone) red"'), { fill: "#ff0000" }],
    [box('stroke="red" transform="scale(5)" vector-effect="non-scaling-stroke"'), { strokeWidth: 1 }],
  ])("%s", (content, paint) => expect(read(content).shapes).toMatchObject([paint]));
});

describe("layers", () => {
  const content = `
    <g id="layer1" inkscape:groupmode="layer" inkscape:label="Walls">${box('id="wall" stroke="black"')}
      <g id="g12" class="inner partition">${box('id="partition"')}</g></g>
    <g id="Doors_x20_A">${box('id="door" stroke="red"')}<text y="5">D1</text></g>
    <text y="50">Hall</text>`;
  const kept = (options) => read(content, options).shapes.map(({ names }) => names[0]);

  test("are listed with what they hold", () => {
    expect(read(content).layers.map(({ kind, name, shapes, texts }) => [kind, name, shapes, texts])).toEqual([
      ["layer", "Walls", 2, 0],
      ["stroke", "#000000", 1, 0],
      ["class", "inner", 1, 0],
      ["class", "partition", 1, 0],
      ["group", "Doors A", 1, 1],
      ["stroke", "#ff0000", 1, 0],
    ]);
  });

  test.each([
    [{ include: ["walls"] }, ["wall", "partition"]],
    [{ include: ["layer1"] }, ["wall", "partition"]],
    [{ include: ["Walls"], exclude: ["inner"] }, ["wall"]],
    [{ include: ["red", "class:part*"] }, ["partition", "door"]],
    [{ include: [".inner", "#door"] }, ["partition", "door"]],
    [{ exclude: ["Doors A"] }, ["wall", "partition"]],
    [{ exclude: ["stroke:#000"] }, ["partition", "door"]],
    [{ include: ["class:Walls"] }, []],
  ])("are chosen by %j", (options, ids) => expect(kept(options)).toEqual(ids));

  test("keep their text unless they are excluded", () => {
    expect(read(content, { include: ["Walls"] }).texts).toHaveLength(2);
    expect(read(content, { exclude: ["Doors*"] }).texts).toMatchObject([{ text: "Hall" }]);
  });

  test("that match nothing are named", () => {
    expect(read(content, { include: ["Walls", "Wals"] }).unmatchedLayers).toEqual(["Wals"]);
  });
});

describe("text", () => {
  test.each([
    ['<text x="50" y="40" text-anchor="middle" font-size="10">Hall</text>', [["Hall", 50, 36.5]]],
    [
      '<text transform="translate(50 40) rotate(90)" text-anchor="middle" dominant-baseline="central">A&amp;B <![CDATA[<1>]]></text>',
      [["A&B <1>", 50, 40]],
    ],
    [
      '<text text-anchor="middle" font-size="10"><tspan x="9" y="20">Living</tspan><tspan x="9" dy="2em">room</tspan></text>',
      [
        ["Living", 9, 16.5],
        ["room", 9, 36.5],
      ],
    ],
    [
      '<foreignObject x="10" y="10" width="80" height="40"><div xmlns="http://www.w3.org/1999/xhtml">Bath</div></foreignObject>',
      [["Bath", 50, 30]],
    ],
    [
      '<text display="none">A</text><text visibility="hidden">B</text><defs><text>C</text></defs><title>D</title>',
      [],
    ],
  ])("%s", (content, expected) => {
    const texts = read(content).texts.map(({ text, at }) => [
      text,
      ...at.map((value) => Number(value.toFixed(6))),
    ]);
    expect(texts).toEqual(expected);
  });

  test.each([
    ['<text x="0 7 12 14" font-size="10">Hall</text>', "Hall"],
    ["<text>\n  Bed\n  <tspan>room</tspan> 2<title>tip</title></text>", "Bed room 2"],
    ['<text font-size="10">K</text><text x="7" font-size="10">üche</text>', "Küche"],
    [
      "<flowRoot><flowRegion><rect width='90' height='20'/></flowRegion><flowPara>Den</flowPara></flowRoot>",
      "Den",
    ],
  ])("%s", (content, text) => expect(read(content)).toMatchObject({ texts: [{ text }], shapes: [] }));
});

describe("scale", () => {
  const A4 = 'width="297mm" height="210mm" viewBox="0 0 594 420"';
  test.each([
    [A4, "", 0.0005, null],
    [A4, "<text>Scale 1:100</text>", 0.0005, 0.05],
    [A4, "<text>Maßstab 1 : 50</text>", 0.0005, 0.025],
    [A4, `<text>1/4" = 1'-0"</text>`, 0.0005, 0.024],
    [A4, '<text>Scale 1:100</text><text y="90">Scale 1:20</text>', 0.0005, null],
    [A4, "<text>Ramp 1:12</text>", 0.0005, null],
    [`${A4} data-scale="1:50"`, "", 0.0005, 0.025],
    ['width="1in" height="1in"', "", 0.0254 / 96, null],
    ['width="800" height="600"', "<text>Scale 1:100</text>", null, null],
  ])("%s %s", (attributes, content, onPaper, inBuilding) => {
    const near = (value) => value && expect.closeTo(value, 12);
    expect(readSvg(svg(content, attributes))).toMatchObject({
      metresPerPageUnit: near(onPaper),
      metresPerUnit: near(inBuilding),
    });
  });
});
