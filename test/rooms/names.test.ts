import { describe, expect, test } from "vitest";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { label, unnamedFlat } from "../measures/flat.js";

const namesIn = (...parts) => findRooms(readSvg(unnamedFlat(parts))).rooms.map(({ name }) => name);
const nameOf = (...parts) => namesIn(parts)[0];
const stacked = (lines) => lines.map((words, i) => label([220, 220 + 20 * i], words));
const piece = (x, words, more = "") => label([x, 260], words, `text-anchor="start" ${more}`);

test.each([
  ["Open plan|living and|dining", "Open plan living and dining"],
  ["Bedroom|2", "Bedroom 2"],
  ["Wohn-|zimmer", "Wohnzimmer"],
  ["Walk-|in", "Walk-in"],
  ["Wohn-|und Esszimmer", "Wohn- und Esszimmer"],
  ["会議|室", "会議室"],
  ["1.01|Office", "1.01 Office"],
  ["2.14|Office", "2.14 Office"],
  ["Office|0.03", "0.03 Office"],
  ["2.14 Office", "2.14 Office"],
  ["G.01|Hall", "G.01 Hall"],
  ["Kitchen|12.45", "Kitchen"],
  ["3.50", null],
  ["1100M", "1100M"],
  ["1021K", "1021K"],
  ["Bedroom 2 12.5 m²", "Bedroom 2"],
  ["Bedroom 2 (3.0 x 4.0)", "Bedroom 2"],
  ["Dining Area 12 m²", "Dining Area"],
  ["Küche F = 7,20 m2", "Küche"],
  ["Séjour|env. 20 m²|HSP 2,50", "Séjour"],
  ["Lounge - 215 sq ft / 20 m²", "Lounge"],
  [`LOUNGE 13'-1" × 16'-5"`, "LOUNGE"],
  ["20 m²|Lounge", "Lounge"],
  ["客厅20.0㎡", "客厅"],
  ["Гостиная 20,0 кв.м", "Гостиная"],
  ["Hall|+2.80", "Hall"],
  ["Hall|FFL +0.150|CH 2400", "Hall"],
  ["Hall h=2,70", "Hall"],
  ["Lounge: 21.5 °C 48%", "Lounge"],
  ["Lounge|Temp: 70°F|CO2 600 ppm", "Lounge"],
  ["Lounge|-- °C", "Lounge"],
  ["Humidity", null],
  ["Bad|Fliesen", "Bad"],
  ["Lounge (oak)", "Lounge"],
  ["Lounge, tiled floor", "Lounge"],
  ["Lounge|Boden: Kautschuk", "Lounge"],
  ["Oak", "Oak"],
  ["Oak Room", "Oak Room"],
  ["First Floor|Landing", "First Floor Landing"],
  ["McDonald’s", "McDonald’s"],
  ["7-Eleven", "7-Eleven"],
  ["Smith &amp; Co", "Smith & Co"],
  ["Sofa", null],
  ["Dining table", null],
  ["Bed 2", "Bed 2"],
])("%s is named %s", (lines, name) => expect(nameOf(stacked(lines.split("|")))).toBe(name));

describe("a label in several elements", () => {
  test("is read from the top, whatever their order in the file", () => {
    const [first, second] = stacked(["Living", "room"]);
    expect(nameOf(second, first)).toBe("Living room");
    expect(namesIn(first, label([600, 190], "Study"), second)).toEqual(["Living room", "Study", null]);
  });

  test.each([
    [[piece(100, "Conser"), piece(151, "vatory")], "Conservatory"],
    [[piece(100, "CONS"), piece(145, "ERVATORY")], "CONSERVATORY"],
    [[piece(100, "Living"), piece(147, "room")], "Living room"],
    [[piece(100, "Living"), piece(142, "Room")], "Living Room"],
    [[piece(100, "Lounge"), piece(100, "Lounge")], "Lounge"],
    [[..."חבטמ"].map((letter, i) => piece(100 + 9 * i, letter)), "מטבח"],
    [[..."מטבח"].map((letter, i) => piece(127 - 9 * i, letter)), "מטבח"],
    [[label([300, 260], 'חדר <tspan fill="red">שינה</tspan>', 'direction="rtl"')], "חדר שינה"],
  ])("%# is joined", (parts, name) => expect(nameOf(parts)).toBe(name));

  test("small print under a name is left out", () => {
    expect(nameOf(label([220, 220], "Lounge"), label([220, 236], "to be decided", 'font-size="9"'))).toBe(
      "Lounge",
    );
  });
});

describe("several labels in a room", () => {
  test("name an open plan, in reading order", () => {
    expect(
      nameOf(label([220, 420], "Dining"), label([320, 100], "Living"), label([100, 104], "Kitchen")),
    ).toBe("Kitchen / Living / Dining");
  });

  test("a number apart from the name is kept, and a door's tag is not", () => {
    expect(nameOf(label([220, 260], "Office"), label([70, 60], "101"), label([380, 480], "M0921"))).toBe(
      "101 Office",
    );
  });

  test("furniture's lose by their word, or by the outline around them", () => {
    const chest = '<rect x="60" y="60" width="160" height="70" fill="none" stroke="#888"/>';
    expect(nameOf(label([220, 400], "Lounge"), label([140, 100], "Bed", 'font-size="30"'))).toBe("Lounge");
    expect(nameOf(label([220, 400], "Salón"), chest, label([140, 100], "Arcón"))).toBe("Salón");
  });
});

describe("a room without text", () => {
  const cover = (attributes, content = "") =>
    `<rect x="20" y="20" width="400" height="500" fill="#fc0" fill-opacity="0.2" ${attributes}>${content}</rect>`;
  test.each([
    [cover('id="rect12"', "<title>Living room</title>"), "Living room"],
    [cover('id="a" inkscape:label="Séjour"'), "Séjour"],
    [cover('aria-label="Lounge"'), "Lounge"],
    [cover('id="area.living_room"'), "living room"],
    [cover('id="room-kitchen"'), "kitchen"],
    [cover('id="Guest_x20_room_1_"'), "Guest room"],
    [cover('id="B204"'), "B204"],
    [`<g id="Lounge">${cover('id="rect7"')}</g>`, "Lounge"],
    ...[
      "rect4127",
      "path12-3",
      "Rectangle 5",
      "Layer_1",
      "room3",
      "floor",
      "svg_12",
      "40a2aa5b-a008-4f8d-8edb-150b8d0b5cd2",
      "SI_3DBF",
    ].map((id) => [cover(`id="${id}"`), null]),
    ['<rect id="Lounge" x="60" y="60" width="100" height="100" fill="#fc0"/>', null],
    [cover('id="Lounge"') + label([220, 260], "Salon"), "Salon"],
  ])("%s gives %s", (content, name) => expect(namesIn(content)).toEqual([name, null, null]));
});
