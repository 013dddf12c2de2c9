import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { InputError } from "../errors.js";
import {
  declareBoolean,
  declareCheck,
  declareCompare,
  declareExtract,
  declareExtrude,
  declareLayers,
  declareRooms,
} from "./declarations.js";
import { describeFailure, ExitCode } from "./failure.js";
import type { Job } from "./job.js";
import { complain, setQuiet } from "./messages.js";
import { addQuietOption } from "./options.js";

/** Runs the command and gives its exit code. Each action loads its code on demand, to start quickly. */
export async function runProgram(words: readonly string[], workerScript: URL): Promise<number> {
  // Each write reports its own failure; unheard, the same event would end the process with a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  let exitCode: number = ExitCode.success;
  const batch = (command: Job["command"]) => async (files: string[], flags: Job["flags"]) => {
    const { runBatch } = await import("./batch.js");
    exitCode = await runBatch(command, files, flags, workerScript);
  };

  const program = new Command("plan-cells")
    .description("Finds the cells and rooms of architectural SVG plans.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see what is expected.")
    .hook("preAction", (_, command) => setQuiet(command.opts().quiet === true))
    .addHelpText("after", OVERVIEW);
  declareExtract(program).action(batch("extract"));
  declareRooms(program).action(batch("rooms"));
  declareCheck(program).action(batch("check"));
  declareBoolean(program).action(async (operation, first, second, flags) =>
    [first, second ?? ""].some((await import("./file-names.js")).isModelFile)
      ? (await import("./commands/model-boolean-command.js")).runModelBoolean(operation, first, second, flags)
      : (await import("./commands/boolean-command.js")).runBoolean(operation, first, second, flags),
  );
  declareCompare(program).action(async (before, after, flags) =>
    (await import("./commands/compare-command.js")).runCompare(before, after, flags),
  );
  declareExtrude(program).action(async (files, flags) =>
    (await import("./commands/extrude-command.js")).runExtrude(files, flags),
  );
  declareLayers(program).action(async (file, flags) =>
    (await import("./commands/layers-command.js")).listLayers(file, flags),
  );
  program.commands.forEach(addQuietOption);

  try {
    if (/^[^-].*\.svgz?$/i.test(words[0] ?? ""))
      throw new InputError(`Name a command first, as in: plan-cells extract ${words[0]}`);
    await program.parseAsync(words, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.unusable;
    complain(describeFailure(error));
    return ExitCode.unusable;
  }
}

const OVERVIEW = `
Examples:
  plan-cells rooms house.svg --scale 1:100
  plan-cells rooms house.svg -o schedule.csv
  plan-cells extract house.svg --exclude furniture --format json
  plan-cells check --fix house.svg

Results go to standard output and messages to standard error.
Exit codes: 0 success, 1 findings from check, 2 unusable input or arguments.`;
