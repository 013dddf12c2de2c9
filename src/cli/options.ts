import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { defaultSeverities, severities, type SeverityChoices } from "../findings/finding.js";
import { type Anchor, parseAnchor } from "../measures/anchors.js";
import type { Units } from "../measures/format.js";
import { readScale } from "../measures/parse-scale.js";
import { readerCodes } from "../svg/drawing.js";
import { note } from "./messages.js";

/** How to read a plan. Each overrides the plan's settings file. */
export interface PlanFlags {
  readonly tolerance?: number;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly scale?: string;
  readonly units?: Units;
  readonly doorWidth?: number;
  readonly anchor?: readonly Anchor[];
  readonly bearing?: number;
  /** False to ignore the settings file. */
  readonly settings?: boolean;
}

export function addPlanOptions(command: Command): Command {
  return addLayerOptions(command)
    .option(
      "--tolerance <distance>",
      "join ends and lines this near, in user units (default: from the drawing)",
      distance,
    )
    .option("--scale <scale>", "1:100, the length of one user unit (20mm), or a known length (250=5m)", scale)
    .addOption(
      new Option("--units <units>", "how measures are shown, given a scale").choices(["metric", "imperial"]),
    );
}

/** For the commands that find rooms. */
export function addRoomOptions(command: Command): Command {
  return addPlanOptions(command).option(
    "--door-width <distance>",
    "a typical door's width, in user units (default: from the drawing)",
    positiveNumber,
  );
}

/** For the commands that write GeoJSON. */
export function addMapOptions(command: Command): Command {
  return command
    .option(
      "--anchor <x,y=lat,lon>",
      "where a point of the plan is on the Earth; twice, or once with a scale",
      anchor,
    )
    .option(
      "--bearing <degrees>",
      "with one anchor, the compass direction of the page's top (default: 0)",
      degrees,
    );
}

export function addLayerOptions(command: Command): Command {
  return command
    .option("--include <layers>", "read only these layers; separate them by commas, or repeat", layerList)
    .option("--exclude <layers>", "leave these layers out", layerList)
    .option("--no-settings", "ignore the plan's .plan-cells.json file");
}

/** The format is the one given, else the one that the output's extension names, else the first of `formats`. */
export function addOutputOptions(command: Command, formats: readonly string[]): Command {
  const description = `default: by the output's extension, else ${formats[0]}`;
  return command
    .addOption(new Option("-f, --format <format>", description).choices(formats))
    .option("-o, --output <file>", "write the result to a file")
    .option("--force", "overwrite the output if it exists")
    .hook("preAction", () => {
      const { format, output = "" } = command.opts<{ format?: string; output?: string }>();
      const extension = path.extname(output).slice(1).toLowerCase();
      if (format === undefined && !["", "txt", "log", ...formats].includes(extension))
        note(
          `.${extension} names no format, so ${output} is written as ${formats[0]}. Choose with --format.`,
        );
      command.setOptionValue("format", format ?? (formats.includes(extension) ? extension : formats[0]));
    });
}

export function addFolderOption(command: Command): Command {
  return command.addOption(
    new Option("--output-dir <folder>", "write one file for each plan").conflicts("output"),
  );
}

export function addJobsOption(command: Command): Command {
  return command.option(
    "-j, --jobs <count>",
    "work on this many plans at once (default: by cores and work)",
    wholeNumber(1),
  );
}

export function addQuietOption(command: Command): Command {
  return command.option("-q, --quiet", "print no progress or notes, only errors");
}

export function positiveNumber(words: string): number {
  if (Number(words) > 0 && Number.isFinite(Number(words))) return Number(words);
  throw new InvalidArgumentError("Expected a number above 0.");
}

export function wholeNumber(least: number): (words: string) => number {
  return (words) => {
    if (/^\d+$/.test(words) && Number(words) >= least) return Number(words);
    throw new InvalidArgumentError(`Expected a whole number, ${least} or more.`);
  };
}

/** A comma separates names, unless a backslash comes before it. */
export function layerList(words: string, earlier: readonly string[] = []): string[] {
  const names = words.split(/(?<!\\),/).map((name) => name.replaceAll("\\,", ",").trim());
  return [...earlier, ...names.filter((name) => name !== "")];
}

export function severityChoice(words: string, earlier: SeverityChoices = {}): SeverityChoices {
  const [code, level] = words.split("=");
  const codes = [...Object.keys(defaultSeverities), ...readerCodes];
  const levels = [...severities, "off"] as const;
  const choice = levels.find((known) => known === level);
  if (!codes.includes(code))
    throw new InvalidArgumentError(`Expected one of these codes: ${codes.join(", ")}.`);
  if (!choice) throw new InvalidArgumentError(`Expected ${code}= and then one of: ${levels.join(", ")}.`);
  return { ...earlier, [code]: choice };
}

function distance(words: string): number {
  const value = words.trim() === "" ? NaN : Number(words);
  if (value >= 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Expected a number, 0 or more.");
}

function scale(words: string): string {
  try {
    readScale(words);
    return words;
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function anchor(words: string, earlier: readonly Anchor[] = []): Anchor[] {
  if (earlier.length > 1) throw new InvalidArgumentError("Expected no more than two anchors.");
  try {
    return [...earlier, parseAnchor(words)];
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function degrees(words: string): number {
  if (words.trim() !== "" && Number.isFinite(Number(words))) return Number(words);
  throw new InvalidArgumentError("Expected a number of degrees.");
}
