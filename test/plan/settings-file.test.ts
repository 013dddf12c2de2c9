import { expect, test } from "vitest";
import { parseSettings, updateSettings } from "../../src/plan/settings-file.js";

test("settings come back as they were stored", () => {
  const settings = {
    include: ["walls"],
    tolerance: 0,
    units: "imperial",
    corrections: [{ kind: "rename", at: [1, -2e-9], name: "[\n 1,\n 2\n ]" }],
  };
  expect(parseSettings(updateSettings(null, settings))).toEqual(settings);
});

test("an update keeps unknown fields and removes what is undefined", () => {
  const json = '\ufeff{ "format": "plan-cells-settings/1", "tolerance": 2, "later": { "a": 1 } }';
  expect(JSON.parse(updateSettings(json, { tolerance: undefined, metresPerUnit: 0.5 }))).toEqual({
    format: "plan-cells-settings/1",
    later: { a: 1 },
    metresPerUnit: 0.5,
  });
});

test.each([
  ["{ tolerance: 1 }", /not valid JSON/],
  ["[]", /a JSON object/],
  ['{ "format": "plan-cells-settings/2" }', /this version of Plan Cells reads/],
  ['{ "tolerance": -1 }', /"tolerance" to be a number, 0 or more, but it is -1/],
  ['{ "metresPerUnit": 1e999 }', /"metresPerUnit"/],
  ['{ "doorWidth": 0 }', /"doorWidth" to be a number above 0/],
  ['{ "wallRules": [{ "isWall": true, "stroke": null }] }', /"fill" in wall rule 1 to be a colour or null/],
  ['{ "include": "walls" }', /"include" to be a list/],
  ['{ "corrections": [{ "kind": "constructor" }] }', /"kind" in correction 1/],
  [
    '{ "corrections": [{ "kind": "rename", "at": [1, 2] }] }',
    /"name" in correction 1 to be text, but it is missing/,
  ],
])("%s is refused, and never rewritten", (json, message) => {
  expect(() => parseSettings(json)).toThrow(message);
  expect(() => updateSettings(json, { tolerance: 1 })).toThrow(message);
});

test("a syntax error has its place", () => {
  expect(() => parseSettings('{\n  "tolerance": 1,\n}')).toThrow(
    expect.objectContaining({ place: { line: 3, column: 1 } }),
  );
});
