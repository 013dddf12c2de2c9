import { describe, expect, test } from "vitest";
import { applyEdits, exportRooms, extractCells, extractRooms, writeRooms } from "../../src/index.js";
import { rememberIds } from "../../src/subjects/lasting-ids.js";
import { line, pen, rectangle, svg, text } from "../rooms/pens.js";

/** Two rooms called Bedroom, the second of which comes first in reading order once its top is raised. */
const house = ({ wall = 400, top = 0, names = ["Bedroom", "Bedroom"], more = [] } = {}) =>
  svg(
    `<path ${pen(2)} d="M0 0H${wall}V${top}H900V400H0Z"/>`,
    line([wall, 0], [wall, 400], pen(2)),
    names.map((name, i) => text([150 + 600 * i, 200], name)),
    more,
  );

function write(source, settings = {}) {
  const plan = extractCells(source, settings);
  const written = writeRooms(plan, extractRooms(plan));
  return { ...written, text: applyEdits(source, written.edits) };
}

/** The ids from left to right. */
function idsOf(source, settings = {}) {
  const plan = extractCells(source, settings);
  const { rooms } = JSON.parse(exportRooms(plan, extractRooms(plan), "json"));
  return rooms.sort((a, b) => a.label[0] - b.label[0]).map(({ id }) => id);
}

const layerIn = (source) => /<g id="plan-cells-rooms[^]*<\/g>\r?\n/.exec(source)[0];
const withLayer = (source, layer) => source.replace("</svg>", () => `${layer}</svg>`);

test("one layer is added, every other byte stays, and writing again changes nothing", () => {
  const source = house({ names: ["Küche &amp; &lt;b&gt;", "Hall"] }).replaceAll("\n", "\r\n");
  const { text, ids } = write(source);
  expect(ids).toEqual(["room-kuche-b", "room-hall"]);
  expect(text.replace(layerIn(text), "")).toBe(source);
  expect(layerIn(text)).toMatch(
    /inkscape:groupmode="layer".*<title>K&#xfc;che &amp; &lt;b&gt;<\/title><\/path>\r\n/s,
  );
  expect(extractCells(text).drawing.segments).toEqual(extractCells(source).drawing.segments);
  expect(write(text).edits).toEqual([]);
});

test("an id that the file has already is not taken, and a prefixed root gets a layer that is SVG", () => {
  const source = house({ names: ["Hall", "Den"], more: '<g id="room-hall"/>' })
    .replace(/<(\/?)(?=\w)/g, "<$1s:")
    .replace("xmlns=", "xmlns:s=");
  const { text, ids } = write(source);
  expect(ids).toEqual(["room-hall-2", "room-den"]);
  expect(layerIn(text)).toContain('xmlns="http://www.w3.org/2000/svg"');
});

test("an update keeps what the owner did to the layer, and removes only the paths of lost rooms", () => {
  const three = house({
    names: ["Hall", "Den"],
    more: [line([0, 400], [0, 800], pen(2)), `<path ${pen(2)} d="M0 800H400V400"/>`],
  });
  const edited = layerIn(write(three).text)
    .replace('id="room-hall"', 'id="light.hall" style="fill:red"')
    .replace('inkscape:label="Rooms"', 'inkscape:label="Mine" transform="translate(10 0)"')
    .replace("</g>", '<circle id="lamp" r="9"/></g>');
  const { text, ids, removed } = write(withLayer(house({ wall: 500, names: ["Hall", "Den"] }), edited));
  expect([ids, removed]).toEqual([["light.hall", "room-den"], ["room-unnamed"]]);
  expect(text).toMatch(
    /label="Mine".*id="light.hall" style="fill:red"[^>]* d="M-10 0L490 0L490 400L-10 400Z".*<circle id="lamp"/s,
  );
  expect(text).not.toContain("room-unnamed");
});

describe.each([
  ["written into the plan", (before, after) => idsOf(withLayer(after, layerIn(write(before).text)))],
  [
    "saved in the settings",
    (before, after) => {
      const plan = extractCells(before);
      return idsOf(after, { roomIds: rememberIds(plan, extractRooms(plan).rooms) });
    },
  ],
])("ids that were %s", (_, idsAfter) => {
  const [first, second] = ["room-bedroom", "room-bedroom-2"];

  test("stay when a moved wall renumbers the rooms", () => {
    const after = house({ wall: 480, top: -200 });
    expect(idsOf(after)).toEqual([second, first]);
    expect(idsAfter(house(), after)).toEqual([first, second]);
  });

  test("stay through new names, and are not given to a new room of the old name", () => {
    const more = [rectangle([-400, 0, 0, 400], pen(2)), text([-200, 200], "Bedroom")];
    expect(idsAfter(house(), house({ names: ["Study", "Den"], more }))).toEqual([
      "room-bedroom-3",
      first,
      second,
    ]);
  });

  test("go with the larger part of a room that is divided", () => {
    const more = [line([560, 0], [560, 400], pen(2)), text([480, 200], "Bath")];
    expect(idsAfter(house(), house({ more }))).toEqual([first, "room-bath", second]);
  });

  test("follow a drawing that is moved as a whole", () => {
    const before = house({ names: ["Hall", "Den"] });
    const moved = before.replace(/>/, '><g transform="translate(420 0)">').replace("</svg>", "</g></svg>");
    expect(idsAfter(before, moved)).toEqual(["room-hall", "room-den"]);
  });
});
