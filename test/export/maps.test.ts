import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { findProgram } from "../../scripts/lib/run.mjs";
import { flat, label } from "../measures/flat.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const scaled = flat(label([375, 630], "Scale 1:50"));
const place = (words, source = scaled) =>
  run(temporaryFolder(), `rooms - -f geojson ${words}`.trim(), source);
const featuresOf = async (...words) => JSON.parse((await place(...words)).stdout).features;

/** Metres from the Earth's centre, on WGS 84. */
function inSpace([longitude, latitude]) {
  const [lon, lat] = [longitude, latitude].map((it) => (it * Math.PI) / 180);
  const squared = 6.69437999014e-3;
  const radius = 6378137 / Math.sqrt(1 - squared * Math.sin(lat) ** 2);
  return [
    radius * Math.cos(lat) * Math.cos(lon),
    radius * Math.cos(lat) * Math.sin(lon),
    radius * (1 - squared) * Math.sin(lat),
  ];
}
const sidesOf = ([ring]) =>
  ring
    .slice(1)
    .map((point, i) => Math.hypot(...inSpace(point).map((it, axis) => it - inSpace(ring[i])[axis])));

test.each([0, 48.8584, -33.9, 78.2, 89.9])(
  "at latitude %d a room of 4 by 5 m has that size",
  async (latitude) => {
    const [{ geometry }] = await featuresOf(`--anchor 0,0=${latitude},-70 --bearing 37`);
    expect(sidesOf(geometry.coordinates).sort()).toEqual([4, 4, 5, 5].map((it) => expect.closeTo(it, 3)));
  },
);

test("the bearing is that of the page's top", async () => {
  // The lounge reaches right and down from the anchor. With the top to the east, that is south and west.
  const [{ geometry }] = await featuresOf("--anchor 20,20=0,0 --bearing 90");
  const corner = geometry.coordinates[0].find(([x, y]) => x !== 0 && y !== 0);
  expect(corner).toEqual([expect.closeTo(-5 / 111319.49, 8), expect.closeTo(-4 / 110574.28, 8)]);
});

test("two anchors give the scale, and both land on their places", async () => {
  const [{ geometry, properties }] = await featuresOf(
    "--anchor 20,20=60,10 --anchor 420,20=60.0000359,10",
    flat(),
  );
  expect(geometry.coordinates[0]).toEqual(
    expect.arrayContaining([
      [10, 60],
      [10, 60.0000359],
    ]),
  );
  expect(properties.squareMetres).toBeCloseTo(20, 1);
  expect((await place("--anchor 20,20=60,10 --anchor 420,20=60.00004,10")).stderr).toContain(
    "Check your anchors: by the drawing",
  );
});

test("a room across longitude 180 is cut there", async () => {
  const [{ geometry }] = await featuresOf("--anchor 220,20=-16.8,180");
  expect(geometry.type).toBe("MultiPolygon");
  expect(geometry.coordinates.map((part) => sidesOf(part).sort()[0])).toEqual([
    expect.closeTo(2, 2),
    expect.closeTo(2, 2),
  ]);
  expect(Math.max(...geometry.coordinates.flat(3).map(Math.abs))).toBe(180);
});

test("doorways join rooms by their ids", async () => {
  const doorways = (await featuresOf("--doorways"))
    .slice(3)
    .map(({ properties: { from, to } }) => `${from} ${to}`);
  expect(doorways.sort()).toEqual([
    "room-lounge null",
    "room-lounge room-bedroom",
    "room-lounge room-kitchen",
  ]);
});

test.each([
  ["--anchor 0,0=1,2", "Give the scale, or a second anchor"],
  ["--anchor 0,0=100,2", "latitude from -90 to 90"],
  ["--anchor 1,2", "X,Y=LAT,LON"],
  ["--anchor 0,0=1,2 --anchor 0,0=1,3", "must be different"],
  ["--anchor 0,0=1,2 --anchor 9,0=1,3 --bearing 5", "Two anchors give the bearing"],
  ["--bearing 5", "needs an --anchor"],
])("%s is refused", async (words, reason) =>
  expect(await place(words, flat())).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(reason),
  }),
);

describe.skipIf(!findProgram("ogr2ogr"))("through GDAL to a GeoPackage", () => {
  async function convert(words, query) {
    const { stdout, stderr } = await place(words);
    const cwd = temporaryFolder({ "rooms.geojson": stdout });
    execFileSync("ogr2ogr", ["rooms.gpkg", "rooms.geojson"], { cwd });
    return { stderr, info: execFileSync("ogrinfo", ["rooms.gpkg", ...query], { cwd, encoding: "utf8" }) };
  }

  test("a placed plan has its true areas on the ellipsoid", async () => {
    const sql = "SELECT ST_Area(geom, 1) AS m2 FROM rooms WHERE name IS NOT NULL";
    const { info } = await convert("--anchor 0,0=69.65,18.96 --bearing 200 --doorways", ["-sql", sql]);
    expect(Array.from(info.matchAll(/m2 \(Real\) = (\S+)/g), ([, area]) => Number(area))).toEqual(
      [20, 7.5, 7.2].map((it) => expect.closeTo(it, 1)),
    );
  });

  test("one that is not placed does not pass for degrees, and the message says how to place it", async () => {
    const { info, stderr } = await convert("", ["-so", "-al"]);
    expect(info).toMatch(/ENGCRS\["Plan Cells user units"/);
    expect(stderr).toContain("--anchor X,Y=LAT,LON");
  });
});
