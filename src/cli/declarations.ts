// The arguments and options of each command.
import { Argument, type Command, Option } from "commander";
import { BOOLEAN_OPERATIONS } from "../boolean/operations.js";
import { exportFormats, solidFormats } from "../export/formats.js";
import { DEFAULT_LIMIT, severities } from "../findings/finding.js";
import {
  addFolderOption,
  addJobsOption,
  addLayerOptions,
  addMapOptions,
  addOutputOptions,
  addPlanOptions,
  addRoomOptions,
  layerList,
  positiveNumber,
  severityChoice,
  wholeNumber,
} from "./options.js";

const PLAN = "an SVG or SVGZ file, or - for standard input";
const PLANS = "SVG or SVGZ files, or - for standard input";

export function declareExtract(program: Command): Command {
  const command = program
    .command("extract")
    .description("list the cells: every area that lines enclose")
    .argument("<plans...>", PLANS);
  return addJobsOption(
    addPlanOptions(addFolderOption(addMapOptions(addOutputOptions(command, ["table", ...exportFormats])))),
  );
}

export function declareRooms(program: Command): Command {
  const command = program
    .command("rooms")
    .description("list the rooms, with names, areas and doorways")
    .argument("<plans...>", PLANS)
    .option("--write", "write the rooms into the plan itself, as a layer with a path for each")
    .option("--dashboard", "do that, and write a starter card and style sheet for ha-floorplan beside it")
    .option("--doorways", "in GeoJSON, add the doorways, with the rooms that they join");
  return addJobsOption(
    addRoomOptions(addFolderOption(addMapOptions(addOutputOptions(command, ["table", ...exportFormats])))),
  );
}

export function declareCheck(program: Command): Command {
  const command = program
    .command("check")
    .description("report gaps, overshoots and other faults as file:line:column")
    .argument("<plans...>", PLANS)
    .option("--fix", "close near misses, trim overshoots and remove duplicates, in the file itself")
    .option(
      "--severity <code=level>",
      "error, warning, information, hint or off; may be repeated",
      severityChoice,
    )
    .addOption(
      new Option("--min-severity <level>", "leave out findings below this")
        .choices(severities)
        .default("information"),
    )
    .option(
      "--max-findings <count>",
      `list no more than this for each plan (default: ${DEFAULT_LIMIT})`,
      wholeNumber(0),
    )
    .option("--no-rooms", "also report free ends that a doorway or clutter explains");
  return addJobsOption(addRoomOptions(addOutputOptions(command, ["text", "json"])));
}

export function declareBoolean(program: Command): Command {
  const command = program
    .command("boolean")
    .description("combine the cells of two plans, two layers of one, or two 3D models")
    .addArgument(
      new Argument("<operation>", "difference is the first less the second").choices(BOOLEAN_OPERATIONS),
    )
    .argument("<first>", `${PLAN}; or a .lar.json model`)
    .argument("[second]", "another, unless --first and --second name layers of the first")
    .option("--first <layers>", "the layers of the first operand", layerList)
    .option("--second <layers>", "the layers of the second operand", layerList)
    .option("--even-depth", "read an outline inside another as a void, not as a cell");
  const formats = new Set(["table", ...exportFormats, ...solidFormats]);
  return addPlanOptions(addMapOptions(addOutputOptions(command, [...formats])));
}

export function declareCompare(program: Command): Command {
  const command = program
    .command("compare")
    .description("show the walls and rooms that changed between two versions")
    .argument("<old>", "the earlier version; given alone, it is compared with its last commit")
    .argument("[new]", "the later version")
    .option("--revision <commit>", "the commit to compare one plan with (default: HEAD)");
  return addRoomOptions(addOutputOptions(command, ["table", "json", "svg"]));
}

export function declareExtrude(program: Command): Command {
  const command = program
    .command("extrude")
    .description("make a solid of each cell, or a building of the rooms")
    .argument("<plans...>", `${PLANS}; several are storeys, the lowest first`)
    .option(
      "--height <length>",
      "in user units, or in metres for a building with a scale (default: about a storey)",
      positiveNumber,
    )
    .option("--building", "make floor slabs, and walls with openings at doors and windows");
  return addRoomOptions(addOutputOptions(command, ["table", ...solidFormats]));
}

export function declareLayers(program: Command): Command {
  const command = program
    .command("layers")
    .description("list the names that --include and --exclude take")
    .argument("<plan>", PLAN);
  return addLayerOptions(addOutputOptions(command, ["table", "json"]));
}
