import { InputError } from "../errors.js";
import { type Anchor, expectApart } from "../measures/anchors.js";
import type { Correction } from "../rooms/correction.js";
import type { WallRule } from "../rooms/wall-rule.js";
import type { PlanSettings, SavedRoomId } from "./settings.js";

/** The settings of `house.svg` are in `house.svg.plan-cells.json`. */
const SETTINGS_SUFFIX = ".plan-cells.json";
const FORMAT = "plan-cells-settings/1";

type Fields = Record<string, unknown>;
type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isPoint = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);
const names: Rule = [
  "a list of layer names",
  (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
];
const point: Rule = ["a point, [x, y]", isPoint];
const text: Rule = ["text", (value) => typeof value === "string"];
const truth: Rule = ["true or false", (value) => typeof value === "boolean"];
const positive: Rule = ["a number above 0", (value) => isNumber(value) && value > 0];
const notNegative: Rule = ["a number, 0 or more", (value) => isNumber(value) && value >= 0];
const objects: Rule = ["a list of objects", (value) => Array.isArray(value) && value.every(isObject)];
const paint: Rule = ["a colour or null", (value) => value === null || typeof value === "string"];
const optional = ([expected, holds]: Rule): Rule => [
  expected,
  (value) => value === undefined || holds(value),
];

const SETTING_RULES: Record<keyof PlanSettings, Rule> = {
  include: names,
  exclude: names,
  tolerance: notNegative,
  metresPerUnit: positive,
  units: ['"metric" or "imperial"', (value) => value === "metric" || value === "imperial"],
  corrections: objects,
  doorWidth: positive,
  wallRules: objects,
  reading: text,
  anchors: ["a list of one or two objects", (value) => objects[1](value) && (value as unknown[]).length <= 2],
  bearing: ["a number of degrees", isNumber],
  roomIds: objects,
};

const within = (most: number): Rule => [
  `a number from -${most} to ${most}`,
  (value) => isNumber(value) && Math.abs(value) <= most,
];
const ANCHOR_RULES: Record<keyof Anchor, Rule> = { at: point, latitude: within(90), longitude: within(180) };

const ROOM_ID_RULES: Record<keyof SavedRoomId, Rule> = {
  id: ["text without spaces", (value) => typeof value === "string" && /^\S+$/.test(value)],
  name: ["text or null", paint[1]],
  box: [
    "[x, y, width, height]",
    (value) => Array.isArray(value) && value.length === 4 && value.every(isNumber),
  ],
};

const WALL_RULE_RULES: Record<keyof WallRule, Rule> = {
  isWall: truth,
  stroke: paint,
  fill: paint,
  strokeWidth: optional(notNegative),
  dashed: optional(truth),
  layer: optional(text),
};

const CORRECTION_RULES: Record<Correction["kind"], Record<string, Rule>> = {
  merge: { points: ["a list of points", (value) => Array.isArray(value) && value.every(isPoint)] },
  "add-separator": { from: point, to: point },
  "remove-separator": { at: point },
  "not-a-room": { at: point },
  room: { at: point },
  rename: { at: point, name: text },
};

export function settingsPath(planPath: string): string {
  return planPath + SETTINGS_SUFFIX;
}

/** Throws an `InputError` that names what is wrong with a broken file. */
export function parseSettings(json: string): PlanSettings {
  return checkSettings(parseFields(json));
}

/**
 * The text of a settings file after `changes`, in which `undefined` removes a setting. `json` is null
 * when there is no file yet. Fields that we do not know are kept, and a broken file throws.
 */
export function updateSettings(json: string | null, changes: Partial<PlanSettings>): string {
  const fields = json === null ? {} : parseFields(json);
  checkSettings(fields);
  const updated = { format: FORMAT, ...fields, ...changes };
  checkSettings(updated);
  // A string holds no raw line break, so this only puts each point or box on one line.
  const onOneLine = (numbers: string): string => `[${numbers.slice(1, -1).trim().split(/,\s+/).join(", ")}]`;
  return `${JSON.stringify(updated, null, 2).replace(/\[\n[-+.\de,\s]+\]/g, onOneLine)}\n`;
}

/** The known settings among `fields`, each checked. */
export function checkSettings(fields: object): PlanSettings {
  const settings: Fields = {};
  for (const [key, rule] of Object.entries(SETTING_RULES)) {
    const value = (fields as Fields)[key] ?? undefined;
    if (value === undefined) continue;
    check(`the setting "${key}"`, value, rule);
    settings[key] = value;
  }
  (settings.corrections as Fields[] | undefined)?.forEach(checkCorrection);
  const lists = [
    ["wallRules", WALL_RULE_RULES, "wall rule"],
    ["anchors", ANCHOR_RULES, "anchor"],
    ["roomIds", ROOM_ID_RULES, "room id"],
  ] as const;
  for (const [key, rules, noun] of lists)
    (settings[key] as Fields[] | undefined)?.forEach((item, index) =>
      checkFields(item, rules, `${noun} ${index + 1}`),
    );
  expectApart((settings.anchors as Anchor[] | undefined) ?? []);
  return settings;
}

function checkCorrection(correction: Fields, index: number): void {
  const kinds = Object.keys(CORRECTION_RULES);
  const isKind = (kind: unknown): boolean => kinds.includes(kind as string);
  check(`"kind" in correction ${index + 1}`, correction.kind, [`one of ${kinds.join(", ")}`, isKind]);
  checkFields(correction, CORRECTION_RULES[correction.kind as Correction["kind"]], `correction ${index + 1}`);
}

function checkFields(fields: Fields, rules: Record<string, Rule>, owner: string): void {
  for (const [key, rule] of Object.entries(rules)) check(`"${key}" in ${owner}`, fields[key], rule);
}

function check(what: string, value: unknown, [expected, holds]: Rule): void {
  if (holds(value)) return;
  const found =
    typeof value === "number" ? String(value) : (JSON.stringify(value)?.slice(0, 60) ?? "missing");
  throw new InputError(`Expected ${what} to be ${expected}, but it is ${found}.`);
}

function parseFields(json: string): Fields {
  const fields = parseJson(json.replace(/^\ufeff/, ""));
  if (!isObject(fields)) throw new InputError("Expected the settings to be a JSON object.");
  if (fields.format !== undefined && fields.format !== FORMAT) {
    const format = JSON.stringify(fields.format);
    throw new InputError(
      `The settings have the format ${format}, but this version of Plan Cells reads "${FORMAT}".`,
    );
  }
  return fields;
}

function parseJson(json: string): unknown {
  try {
    return json.trim() === "" ? {} : JSON.parse(json);
  } catch (error) {
    const [reason, position] = (error as Error).message.split(/(?: in JSON)? at position /);
    const before = json.slice(0, parseInt(position)).split("\n");
    const place = position ? { line: before.length, column: before.at(-1)!.length + 1 } : undefined;
    throw new InputError(
      `The settings are not valid JSON: ${reason.replace(/, (\.\.\.)?"[^]*$/, "")}.`,
      place,
    );
  }
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
