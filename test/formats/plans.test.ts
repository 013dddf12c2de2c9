import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { exportSolid, parseLarJson } from "../../src/index.js";
import { parseSettings, updateSettings } from "../../src/plan/settings-file.js";
import { builtCommand } from "../support/command.js";

// The samples are what release 0.1 wrote. A format may gain fields, but keeps all that its sample has.
const samples = path.join(import.meta.dirname, "fixtures");
const sample = (name) => readFileSync(path.join(samples, name), "utf8");
/** Where a label or a bridge goes, and how a message is worded, is no part of a format. */
const loosen = (key, value) =>
  ["label", "bridges", "message"].includes(key) ? expect.any(value.constructor) : value;
const withoutLabelPlaces = (text) => text.replace(/<text transform="[^"]*"/g, "<text");
const { run } = builtCommand();

test.each([
  ["cells.json", "extract plan.svg -f json"],
  ["cells.geojson", "extract plan.svg -f geojson"],
  ["rooms.json", "rooms plan.svg -f json"],
  ["rooms.geojson", "rooms plan.svg -f geojson"],
  ["findings.json", "check plan.svg -f json"],
  ["layers.json", "layers plan.svg -f json"],
  ["boolean.json", "boolean intersection plan.svg moved.svg -f json"],
  ["comparison.json", "compare plan.svg moved.svg -f json"],
])("%s keeps its fields", async (name, words) => {
  expect(JSON.parse((await run(samples, words)).stdout)).toMatchObject(JSON.parse(sample(name), loosen));
});

test.each([
  ["cells.csv", "extract plan.svg -f csv"],
  ["cells.svg", "extract plan.svg -f svg"],
  ["rooms.csv", "rooms plan.svg -f csv"],
  ["rooms.svg", "rooms plan.svg -f svg"],
])("%s keeps its text", async (name, words) => {
  expect(withoutLabelPlaces((await run(samples, words)).stdout)).toBe(withoutLabelPlaces(sample(name)));
});

test.each(["plan.svg.plan-cells.json", "guided.plan-cells.json", "placed.plan-cells.json"])(
  "%s is read, and written back with all that it held",
  (name) => {
    const text = sample(name);
    const { format, ...settings } = JSON.parse(text);
    expect(parseSettings(text)).toEqual(settings);
    expect(JSON.parse(updateSettings(null, settings))).toEqual({ format, ...settings });
  },
);

test("solids.lar.json keeps its cells, warped and with holes", async () => {
  expect(await exportSolid(parseLarJson(sample("solids.lar.json")), "json")).toBe(sample("solids.lar.json"));
});
