import { createReadStream } from "node:fs";
import fs from "node:fs/promises";
import { isMainThread } from "node:worker_threads";
import { InputError } from "../errors.js";
import { rewriteFile } from "../files/write-file.js";
import { formatCount } from "../measures/format.js";
import { parseScale } from "../measures/parse-scale.js";
import { readPlan } from "../plan/extract-cells.js";
import type { Plan, Progress } from "../plan/plan.js";
import { parseSettings, settingsPath } from "../plan/settings-file.js";
import type { PlanSettings } from "../plan/settings.js";
import { limitError, readerLimits } from "../svg/limits.js";
import { fileError, within } from "./failure.js";
import { displayName, STANDARD_INPUT } from "./file-names.js";
import type { Say } from "./job.js";
import { note, showStatus } from "./messages.js";
import type { PlanFlags } from "./options.js";

/** Reads a plan with its settings file and the flags, and says what was left out. Errors name the file. */
export async function loadPlan(
  file: string,
  flags: PlanFlags,
  say: Say = note,
  needsCells = true,
): Promise<Plan> {
  const name = displayName(file);
  const plan = await openPlan(
    name,
    await readBytes(file),
    await loadSettings(file, flags),
    flags.scale,
    needsCells,
  );
  reportOmissions(name, plan, say);
  return plan;
}

export function openPlan(
  name: string,
  source: Uint8Array | string,
  settings: PlanSettings,
  scale?: string,
  needsCells = true,
): Promise<Plan> {
  return within(name, () => {
    const givenScale =
      scale === undefined ? undefined : (drawing: Plan["drawing"]): number => parseScale(scale, drawing);
    const plan = readPlan(source, settings, { progress: showStage(name), givenScale });
    // Here, so that a refusal names the file.
    if (needsCells) void plan.arrangement;
    return plan;
  });
}

export function showStage(name: string): Progress {
  return (stage) => isMainThread && showStatus(`${displayName(name)}: ${stage}…`);
}

/** The plan's settings file, if it has one, overridden by the flags. */
export async function loadSettings(file: string, flags: PlanFlags): Promise<PlanSettings> {
  const stored =
    file === STANDARD_INPUT || flags.settings === false ? {} : await readSettings(settingsPath(file));
  const { tolerance = stored.tolerance, units = stored.units, doorWidth = stored.doorWidth } = flags;
  // Layers are chosen as a whole: a stored exclusion must not cancel --include.
  const { include, exclude } = flags.include || flags.exclude ? flags : stored;
  // So are the anchors: a stored bearing belongs to the stored anchor.
  const [anchors, bearing] = flags.anchor
    ? [flags.anchor, flags.bearing]
    : [stored.anchors, flags.bearing ?? stored.bearing];
  if (flags.bearing !== undefined && anchors?.length !== 1)
    throw new InputError(
      anchors?.length ? "Two anchors give the bearing, so --bearing cannot." : "--bearing needs an --anchor.",
    );
  // Anchors on the command line go before a stored scale, as any option does.
  const metresPerUnit = flags.anchor?.length === 2 ? undefined : stored.metresPerUnit;
  return { ...stored, tolerance, units, doorWidth, include, exclude, anchors, bearing, metresPerUnit };
}

function readSettings(file: string): Promise<PlanSettings> {
  return within(file, async () => {
    const json = await fs.readFile(file, "utf8").catch((error) => {
      if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(error.code)) return "";
      throw fileError(error, "Cannot read the settings");
    });
    return parseSettings(json);
  });
}

export function readBytes(file: string): Promise<Uint8Array> {
  return within(displayName(file), async () => {
    try {
      if (file === STANDARD_INPUT) {
        if (process.stdin.isTTY)
          throw new InputError("Nothing is piped in. Give a file, or pipe an SVG to the command.");
        return await readStream(process.stdin);
      }
      const stats = await fs.stat(file);
      if (stats.size > readerLimits.bytes) throw limitError("bytes");
      return await (stats.isFile() ? fs.readFile(file) : readStream(createReadStream(file)));
    } catch (error) {
      throw fileError(error, "Cannot read it");
    }
  });
}

/** Puts new bytes into a plan's file, unless it has changed since it held those `before`. */
export async function savePlan(
  file: string,
  before: Uint8Array,
  after: Uint8Array,
  what: string,
): Promise<void> {
  if (Buffer.compare(before, await readBytes(file)) !== 0)
    throw new InputError("Nothing was saved: the file changed while it was being read.");
  await rewriteFile(file, before, after).catch((error) => {
    throw fileError(error, `Cannot save ${what}`);
  });
}

/** A pipe has no size to check beforehand. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > readerLimits.bytes) throw limitError("bytes");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Says which layer names matched nothing, and how much of the file the reader skipped. */
export function reportOmissions(name: string, { drawing }: Plan, say: Say): void {
  reportUnmatched(name, drawing, say);
  const skipped = drawing.findings.filter(({ code }) => code !== "bitmap-only").length;
  if (skipped > 0)
    say(`${name}: Skipped ${formatCount(skipped, "part")} of the file. "plan-cells check" says which.`);
}

export function reportUnmatched(name: string, { unmatchedLayers }: Plan["drawing"], say: Say): void {
  for (const layer of unmatchedLayers)
    say(`${name}: No layer is called "${layer}". "plan-cells layers" lists them.`);
}
