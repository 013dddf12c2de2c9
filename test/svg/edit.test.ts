import { describe, expect, it } from "vitest";
import { DrawingEditor, readSvg } from "../../src/svg/index.js";
import { seededRandom } from "../support/random.js";
import { linesOf, svg } from "./support.js";

const ROOT = 'viewBox="0 0 200 200" fill="none" stroke="black"';

/** The content after the changes, or null. */
function edit(content, changes) {
  const text = svg(content, ROOT);
  const edits = new DrawingEditor(text, readSvg(text)).edit(changes);
  if (!edits) return null;
  edits.slice(1).forEach(({ range }, i) => expect(range.start).toBeGreaterThanOrEqual(edits[i].range.end));
  const result = edits.reduceRight(
    (all, { range, text }) => all.slice(0, range.start) + text + all.slice(range.end),
    text,
  );
  return result.slice(text.indexOf(">") + 1, -"</svg>".length);
}

const move = (segment, end, x, y) => ({ moves: [{ segment, end, to: [x, y] }] });

describe("moving an end", () => {
  it.each([
    [
      '<line x1="0.0" y1="5" x2="9" y2="5.00"/>',
      move(0, 1, 10, 5),
      '<line x1="0.0" y1="5" x2="10" y2="5.00"/>',
    ],
    ["<line x2='9'/>", move(0, 0, -1, 0), `<line x2='9' x1="-1"/>`],
    ['<line x2="1in" y2="10%"/>', move(0, 1, 48, 30), '<line x2="0.5in" y2="30"/>'],
    [
      '<line x2="9" transform="rotate(90) scale(2)"/>',
      move(0, 1, 0, 20),
      '<line x2="10" transform="rotate(90) scale(2)"/>',
    ],
    ['<polyline points="0,0 5,0 5,9"/>', move(1, 1, 5, 10), '<polyline points="0,0 5,0 5,10"/>'],
    ['<path d="m1 1h8v5"/>', move(0, 0, 0, 1), '<path d="m0 1h9v5"/>'],
    ['<path d="M1 1H8m.1.1 2 2"/>', move(0, 1, 9, 2), '<path d="M1 1L9 2m-0.9 -0.9 2 2"/>'],
    ['<path d="M0 0h5,5"/>', move(1, 1, 10, 1), '<path d="M0 0h5 l5 1"/>'],
    ['<path d="M0 0&#10;L9 0"/>', move(0, 1, 10, 0), '<path d="M0 0&#10;L10 0"/>'],
    ['<path d="M0 0C3 0 6 0 9 0"/>', move(0, 1, 10, 0), '<path d="M0 0L10 0"/>'],
    ['<path fill="red" d="M0 0L9 0"/>', move(0, 1, 10, 0), '<path fill="red" d="M0 0L10 0"/>'],
  ])("in %s", (content, changes, expected) => expect(edit(content, changes)).toBe(expected));

  it("moves a polygon's corner when both of its sides are to move", () => {
    const moves = [...move(0, 0, -1, 0).moves, ...move(2, 1, -1, 0).moves];
    expect(edit('<polygon points="0,0 5,0 5,5"/>', { moves })).toBe('<polygon points="-1,0 5,0 5,5"/>');
  });

  it.each([
    ["shown through use", '<defs><line id="a" x2="9"/></defs><use href="#a"/>'],
    ["also shown elsewhere", '<g id="a"><line x2="9"/></g><use href="#a" y="5"/>'],
    ["a curve", '<path d="M0 0Q5 5 9 0"/>'],
    ["the start of a curve", '<path d="M0 0H9q5 5 9 0"/>'],
    ["a corner", '<path d="M0 0H9V9"/>'],
    ["a rectangle", '<rect width="9" height="9"/>'],
    ["cut by a clip", '<svg width="5"><line x2="9"/></svg>'],
    ["placed by its own box", '<g style="transform-box:fill-box;transform:rotate(9deg)"><line x2="9"/></g>'],
    ["set by CSS", `<path d="M0 0H9" style='d:path("M0 0H9")'/>`],
    ["in a broken path", '<path d="M0 0H9 L3"/>'],
  ])("is refused where it is %s", (_, content) => expect(edit(content, move(0, 1, 10, 0))).toBeNull());

  it("is refused where a fill would change", () => {
    expect(edit('<path fill="red" d="M0 0H9V9"/>', move(0, 0, -1, 0))).toBeNull();
  });

  it("is refused for an element out of an entity", () => {
    const text = `<!DOCTYPE svg [<!ENTITY wall "<line x2='9'/>">]>${svg("&wall;")}`;
    expect(new DrawingEditor(text, readSvg(text)).edit(move(0, 1, 10, 0))).toBeNull();
  });
});

describe("removing", () => {
  it("takes an element's line with it, if it has the line to itself", () => {
    const content = '\r\n  <line x2="1"/>\r\n  <line x2="2"/><line x2="3"/>\r\n';
    expect(edit(content, { removedShapes: [0, 2] })).toBe('\r\n  <line x2="2"/>\r\n');
  });

  it("lifts the pen over one of two equal segments of a path", () => {
    expect(edit('<path d="M0 0H5M0 0l5 0 0 5"/>', { removedSegments: [1] })).toBe(
      '<path d="M0 0H5M0 0m5 0 l0 5"/>',
    );
  });

  it("is refused where the rest would change", () => {
    expect(edit('<path d="M0 0H5V5z"/>', { removedSegments: [0] })).toBeNull();
    expect(edit('<switch><line x2="1"/><line x2="2"/></switch>', { removedShapes: [0] })).toBeNull();
    expect(
      edit('<style>line+line{display:none}</style><line x2="1"/><line x2="2"/>', { removedShapes: [0] }),
    ).toBeNull();
  });
});

it("changes just what was asked in random paths under random transforms", () => {
  const random = seededRandom(4);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const number = () =>
    String(Math.round(random() * 4000 - 2000) / pick([1, 100, 1000]) || 1).replace(/^(-?)0\./, "$1.");
  for (let round = 0; round < 400; round++) {
    let data = "";
    for (let subpath = 0; subpath < 3; subpath++) {
      let letter = pick(["M", "m"]);
      data += `${letter}${number()} ${number()}`;
      for (let i = pick([1, 2, 3]); i > 0; i--) {
        const implied = { M: "L", m: "l" }[letter] ?? letter;
        letter = pick([implied, ..."LlHhVv"]);
        const numbers = /l/i.test(letter) ? `${number()},${number()}` : number();
        data += (letter !== implied ? letter : numbers[0] === "-" ? "" : pick([" ", ","])) + numbers;
      }
    }
    const content = `<path transform="${pick(["", "rotate(33 5 6)", "scale(-2 .3) skewX(20)"])}" d="${data}"/>`;
    const drawing = readSvg(svg(content, ROOT));
    const lines = linesOf(drawing);
    const startsRun = (segment) => segment === lines.length || drawing.segmentFlags[segment] === 1;
    const moves = lines
      .flatMap((_, segment) =>
        [0, 1].filter((end) => startsRun(segment + end)).map((end) => ({ segment, end })),
      )
      .filter(() => random() < 0.5)
      .map((end) => ({ ...end, to: [random() * 100, Number(number())] }));
    const removedSegments = lines.map((_, segment) => segment).filter(() => random() < 0.15);
    for (const { segment, end, to } of moves) lines[segment].splice(2 * end, 2, ...to);
    const expected = lines.filter((_, segment) => !removedSegments.includes(segment)).flat();
    const after = readSvg(svg(edit(content, { moves, removedSegments }), ROOT));
    expect(after.findings).toEqual([]);
    expect([...after.segments], data).toEqual(expected.map((value) => expect.closeTo(value, 6)));
  }
});
