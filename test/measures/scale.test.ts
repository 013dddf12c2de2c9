import { describe, expect, test } from "vitest";
import { explainScale, extractCells, extractRooms } from "../../src/index.js";
import { drawBuilding } from "../rooms/draw.js";
import { analyse, chains, flat, label, NO_PAGE, PAGE } from "./flat.js";

const FOOT = 0.3048;
const noted = (words, page = PAGE) => analyse(flat(label([375, 630], words), page)).scale;
const A3 = 'width="420mm" height="297mm" viewBox="-600 -400 2100 1485"';
const PEN = 'fill="none" stroke="#000"';

describe("notes", () => {
  test.each([
    ...[
      "Scale 1:50",
      "SCALE 1/50",
      "M 1:50",
      "M. 1:50",
      "Maßstab 1 : 50",
      "MASSSTAB 1:50",
      "Échelle 1/50e",
      "Ech. 1/50ème",
    ],
    ...[
      "ESC. 1/50",
      "E 1/50",
      "Escala: 1:50",
      "Scala 1:50",
      "schaal 1 op 50",
      "Měřítko 1:50",
      "Ölçek 1/50",
      "М 1:50",
      "Масштаб 1:50",
    ],
    ...[
      "比例 1：50",
      "縮尺１／５０",
      "S=1/50",
      "S = 1:50",
      "축척 1/50",
      "مقياس الرسم ١:٥٠",
      "1∶50",
      "Ground floor 1:50",
      "PLAN (1:50)",
    ],
    ...[
      "1 cm = 0.5 m",
      "2cm = 1m",
      "1 cm : 50 cm",
      "20 mm to 1 metre",
      "1 cm = 0,5 m",
      "Scale 1:50 - do not scale from this drawing",
    ],
  ])("%s is 1:50", (words) =>
    expect(noted(words)).toMatchObject({ metresPerUnit: 0.01, source: "note", warning: null }),
  );

  test.each([
    ...[
      `1/4" = 1'-0"`,
      "SCALE: 1/4″ = 1′-0″",
      `¼" = 1'`,
      `0.25"=1'0"`,
      `1/4''=1'-0''`,
      "1/4 in = 1 ft",
      "1/4 inch equals 1 foot",
    ],
    ...[
      `1" = 4'`,
      `1 in. = 4 ft.`,
      `1⁄4” = 1’–0”`,
      `1/4=1'-0"`,
      `LEVEL 2 1/4" = 1'-0"`,
      `A-101 1/4" = 1'-0"`,
      `1/4" = 12"`,
      `1/4"=1'-0`,
    ],
  ])("%s is 1:48", (words) => expect(noted(words).metresPerUnit).toBeCloseTo(0.0096, 12));

  test.each([
    "Ramp 1:12",
    "2.4 m 1:12",
    "Gefälle 1:50",
    `SLOPE 1/4" = 1'-0"`,
    "Sheet 1/50",
    "1:50 pm",
    "11:50",
    "1/50/2020",
    "1:20",
  ])("%s is no scale", (words) => expect(noted(words)).toMatchObject({ metresPerUnit: null, evidence: [] }));

  test.each([
    ["NOT TO SCALE (drawn at 1:50)", PAGE, "not to scale"],
    ["Maßstab 1:50, nicht maßstäblich", PAGE, "not to scale"],
    ["Detail A, scale 1:50", PAGE, "another view"],
    ["Scale 1:50", NO_PAGE, "no paper size"],
    ["Scale 1:50 @ A1", PAGE, "not shaped like A1"],
    ["Scale 1:200", PAGE, "a door 3.2 m wide"],
    ["Scale 1:25", PAGE, "a door 0.4 m wide"],
  ])("%s is not used, and the warning says why", (words, page, reason) =>
    expect(noted(words, page)).toMatchObject({
      metresPerUnit: null,
      warning: expect.stringContaining(reason),
    }),
  );

  test.each([
    ["1:25 @ A1", A3],
    ["1:25 @ A1 / 1:50 @ A3", A3],
    ["A1 = 1:25, A3 = 1:50", A3],
    ["Scale 1:50 (A3)", 'viewBox="-600 -400 2100 1485"'],
    ["Scale 1:50 at A3", 'width="1190.55" height="841.89" viewBox="-600 -400 2100 1485"'],
  ])("%s goes by the paper that it names", (words, page) =>
    expect(noted(words, page).metresPerUnit).toBeCloseTo(0.01, 4),
  );

  test("a caption in the next cell makes a fraction a scale, and one elsewhere voids it", () => {
    const cell = [label([600, 605], "ÉCHELLE"), label([600, 630], "1/50")];
    expect(analyse(flat(cell)).metresPerUnit).toBe(0.01);
    expect(analyse(flat([cell, label([50, 630], "N.T.S.")])).metresPerUnit).toBeNull();
  });

  test("two that could both hold conflict, and the message lists them", () => {
    const { scale, rooms } = analyse(
      flat([label([100, 630], "Scale 1:50"), label([600, 630], "Scale 1:75")]),
    );
    expect(scale).toMatchObject({ metresPerUnit: null, message: expect.stringContaining("conflicts") });
    expect(scale.warning).toMatch(/1:50.*10 mm.*1:75.*15 mm/);
    expect(rooms[0].squareMetres).toBeNull();
  });
});

describe("dimension strings", () => {
  test.each([
    [["4,00", "3,00", "5,00"], 0.01],
    [["4.000", "3.000", "5.000"], 0.01],
    [["400", "300", "500"], 0.01],
    [["4 000", "3 000", "5 000"], 0.01],
    [["4 m", "300 cm", "5,000 mm"], 0.01],
    [[`13'-4"`, `10'`, `16′ 8″`], FOOT / 30],
    [[`160"`, `120 in`, `199 3/4"`], FOOT / 30],
    [["13.33", "10", "16.67"], FOOT / 30],
    [["4,00", "3,00", "9,99"], 0.01],
  ])("%j", (values, expected) => {
    const { scale, rooms } = analyse(flat(chains(...values), NO_PAGE));
    expect(scale.metresPerUnit / expected).toBeCloseTo(1, 2);
    expect(scale.source).toBe("dimensions");
    expect(rooms.map(({ name }) => name)).toEqual(["Lounge", "Bedroom", "Kitchen"]);
  });

  const arrowed = (x0, x1, words) => {
    const middle = (x0 + x1) / 2;
    return [
      `<path ${PEN} d="M${x0 + 12} -50H${middle - 25}M${middle + 25} -50H${x1 - 12}M${x0} -10V-58M${x1} -10V-58"/>`,
      `<path d="M${x0} -50l12 -3v6zM${x1} -50l-12 -3v6z"/>`,
      label([middle, -45], words),
    ];
  };
  test.each([0, 33, 90])("may break their line and end in arrowheads, turned by %d°", (degrees) => {
    const source = flat([arrowed(20, 420, "4.00"), arrowed(430, 730, "3.00")], NO_PAGE);
    const turned = source.replace(/>/, `><g transform="rotate(${degrees})">`).replace("</svg>", "</g></svg>");
    expect(analyse(turned).metresPerUnit).toBeCloseTo(0.01, 6);
  });

  test("beat a note on a page that was resized, which is reported", () => {
    const page = PAGE.replace("190mm", "171mm").replace("152mm", "136.8mm");
    const { scale } = analyse(flat([chains("4,00", "3,00", "5,00"), label([375, 630], "M 1:50")], page));
    expect(scale).toMatchObject({ metresPerUnit: 0.01, source: "dimensions" });
    expect(scale.warning).toContain('Not used: the note "M 1:50" (9 mm a unit)');
    expect(scale.evidence[1].lines).toContainEqual([
      [20, -50],
      [420, -50],
    ]);
  });

  test("are not room numbers beside walls, even where those go with the widths", () => {
    const widths = [201, 202, 203, 204, 250, 251, 252];
    const offices = widths.map((width, i) => {
      const x = widths.slice(0, i).reduce((a, b) => a + b, 0);
      return `<rect x="${x}" width="${width}" height="300" ${PEN}/>${label([x + width / 2, 25], width)}`;
    });
    const { scale, rooms } = analyse(`<svg xmlns="http://www.w3.org/2000/svg">${offices.join("")}</svg>`);
    expect(scale.evidence).toEqual([]);
    expect(rooms.map(({ name }) => Number(name))).toEqual(widths);
  });
});

describe("other evidence", () => {
  const bar = (values, unitsEach) => [
    `<path ${PEN} d="M100 600H${100 + parseFloat(values.at(-1)) * unitsEach}${values.map((it) => `M${100 + parseFloat(it) * unitsEach} 594v12`).join("")}"/>`,
    values.map((it) => label([100 + parseFloat(it) * unitsEach, 625], it)),
  ];
  test.each([
    [bar(["0", "1", "2", "5 m"], 100), 0.01],
    [bar(["0", "5m"], 100), 0.01],
    [bar(["0", "100", "200 cm"], 1), 0.01],
    [[bar(["0", "1", "2", "3"], 100), label([460, 625], "metres")], 0.01],
    [[bar(["0", "4", "8", "16"], 30), label([340, 580], "SCALE IN FEET")], FOOT / 30],
    [bar(["0", "4'", "8'"], 30), FOOT / 30],
  ])("scale bar %#", (parts, expected) => {
    const { scale } = analyse(flat(parts, NO_PAGE));
    expect(scale.metresPerUnit).toBeCloseTo(expected, 6);
    expect(scale.evidence.map(({ kind }) => kind)).toContain("scale-bar");
  });

  test("numbered axes have no unit, and are no scale bar", () => {
    expect(analyse(flat(bar(["0", "1", "2", "3"], 100), NO_PAGE)).metresPerUnit).toBeNull();
  });

  const printed = (...words) =>
    [
      [220, 285],
      [600, 215],
      [600, 465],
    ].map((at, i) => label(at, words[i] ?? ""));
  test.each([
    [["20,0 qm", "7,5 m2", "7.2㎡"], "room-areas"],
    [["215 SF", "81 sq. ft.", "78 ft²"], "room-areas"],
    [["S = 20 м²", "7,5 кв.м", ""], "room-areas"],
    [["4,00 x 5,00", "3.0×2.5", "3.0 x 2.4"], "room-sizes"],
    [["4mx5m", "300 x 250 cm", ""], "room-sizes"],
    [[`13'1" x 16'5"`, `9'-10" X 8'-2"`, ""], "room-sizes"],
    [["4000 x 5000", "3000 x 2500", "900 x 2100"], "room-sizes"],
  ])("%j", (words, source) => {
    const { scale, rooms } = analyse(flat(printed(...words), NO_PAGE));
    expect(scale.source).toBe(source);
    expect(scale.metresPerUnit).toBeCloseTo(0.01, 4);
    expect(rooms.map(({ name }) => name)).toEqual(["Lounge", "Bedroom", "Kitchen"]);
  });

  test.each([[["34.7 m²"]], [["20 m²", "12 m²", "4 m²"]]])("%j are too few or too unlike to tell", (words) =>
    expect(analyse(flat(printed(...words), NO_PAGE)).metresPerUnit).toBeNull(),
  );

  test("a printed area that is clearly another is a doubt that gives both", () => {
    const { rooms, doubts } = analyse(flat(printed("20.3 m²", "7.5 m²", "9.0 m²"), NO_PAGE));
    expect(rooms[2]).toMatchObject({ printedSquareMetres: 9, squareMetres: expect.closeTo(7.2, 0) });
    expect(doubts).toMatchObject([
      { code: "printed-area", room: 3, message: expect.stringMatching(/7\.\d+ m².*9 m²/) },
    ]);
  });

  test("measured evidence that conflicts leaves the scale unknown", () => {
    const { scale } = analyse(flat([chains("4,00", "3,00", "5,00"), bar(["0", "1", "2 m"], 80)], NO_PAGE));
    expect(scale).toMatchObject({ metresPerUnit: null, warning: expect.stringMatching(/10 mm.*12\.5 mm/) });
  });

  test.each([
    ["Sweet Home 3D", "<desc>Producer: com.eteks.sweethome3d.swing.PlanComponent</desc>", NO_PAGE],
    ["CubiCasa", '<g class="Floor"><g class="Floorplan Floor-1"/></g>', NO_PAGE],
    ["IfcOpenShell", '<g ifc:matrix3="[[100,0,0],[0,100,0],[0,0,1]]"/>', NO_PAGE],
    ["Visio", '<g><v:pageProperties v:drawingScale="50" v:pageScale="1"/></g>', PAGE],
    ["data-scale", "", `${PAGE} data-scale="1:50"`],
    ["as large as a building", "", `${NO_PAGE} width="9500mm" height="7600mm"`],
  ])("the units of an exporter: %s", (name, content, page) =>
    expect(analyse(flat(content, page)).scale).toMatchObject({
      metresPerUnit: 0.01,
      source: "exporter",
      message: expect.stringContaining(name),
    }),
  );
});

describe("the user's scale, and none", () => {
  const source = flat(label([375, 630], "Scale 1:50"));

  test("the user's wins, with a warning only if doors come out absurd", () => {
    expect(analyse(source, { metresPerUnit: 0.012 }).scale).toMatchObject({ source: "user", warning: null });
    const { scale, rooms } = analyse(source, { metresPerUnit: 1 });
    expect(rooms[0].squareMetres).toBe(200_000);
    expect(scale.warning).toMatch(/^Check your scale: it would make a door 80(\.\d+)? m wide/);
  });

  test("so does one that a program puts in a copy of the plan", () => {
    const plan = { ...extractCells(source), metresPerUnit: 0.011 };
    expect([extractRooms(plan).metresPerUnit, explainScale(plan).source]).toEqual([0.011, "user"]);
  });

  test("cells have the scale that rooms have", () => {
    expect(extractCells(flat(label([375, 630], "Scale 1:200"))).metresPerUnit).toBeNull();
    expect(extractCells(flat(chains("4,00", "3,00", "5,00"))).metresPerUnit).toBe(0.01);
  });

  test.each([1, 2, 3])("an estimate fills no measure (building %d)", (seed) => {
    const { scale, rooms, metresPerUnit, doorWidth } = analyse(
      drawBuilding({ seed, hasLabels: true }).text.replace(/>[\d.]+ m²</g, "><"),
    );
    expect((scale.estimatedMetresPerUnit * doorWidth) / 0.9).toBeCloseTo(1, 1);
    expect([metresPerUnit, scale.metresPerUnit, rooms[0].squareMetres]).toEqual([null, null, null]);
  });
});
