import { comparePlans, type Comparison } from "../../compare/compare-plans.js";
import { comparisonScale, describeChange, summariseComparison } from "../../compare/describe-changes.js";
import { exportComparison } from "../../compare/export-comparison.js";
import { readCommitted } from "../../compare/git.js";
import { InputError } from "../../errors.js";
import { displayName, STANDARD_INPUT } from "../file-names.js";
import { loadSettings, openPlan, readBytes, reportOmissions, showStage } from "../input.js";
import { note } from "../messages.js";
import type { PlanFlags } from "../options.js";
import { checkOutput, type OutputFlags, writeResult } from "../output.js";
import { noteClash, readPair } from "../pair.js";
import { formatTable, heading } from "../table.js";

const MOST_ROWS = 200;

export interface CompareFlags extends PlanFlags, OutputFlags {
  readonly format: "table" | "json" | "svg";
  readonly revision?: string;
}

/** With one file, the old version is the one in Git. */
export async function runCompare(
  oldFile: string,
  newFile: string | undefined,
  flags: CompareFlags,
): Promise<void> {
  const files = [oldFile, newFile ?? oldFile] as const;
  const { revision = "HEAD" } = flags;
  if (newFile !== undefined && flags.revision !== undefined)
    throw new InputError("--revision takes one plan, not two.");
  if (newFile === undefined && oldFile === STANDARD_INPUT)
    throw new InputError("Give a second plan to compare with.");
  await checkOutput(flags, files);
  const sources = newFile === undefined ? await readWithCommitted(oldFile, revision) : await readPair(files);
  const names = [
    newFile === undefined ? `${revision}:${oldFile}` : displayName(oldFile),
    displayName(files[1]),
  ];

  // Both are read in the same way, or the settings' differences would show as changes.
  const settings = await loadSettings(files[1] === STANDARD_INPUT ? oldFile : files[1], flags);
  const before = await openPlan(names[0], sources[0], settings, flags.scale);
  const after = await openPlan(names[1], sources[1], settings, flags.scale);
  reportOmissions(names[0], before, note);
  reportOmissions(names[1], after, note);
  noteClash(before, after);

  const comparison = comparePlans(before, after, showStage(names[1]));
  await writeResult(
    flags.format === "table" ? changeTable(comparison) : exportComparison(comparison, flags.format),
    flags,
    files,
  );
}

async function readWithCommitted(file: string, revision: string): Promise<[Uint8Array, Uint8Array]> {
  const current = await readBytes(file);
  return [await readCommitted(file, revision), current];
}

function changeTable(comparison: Comparison): string {
  const rows = comparison.changes.map((change) => ({
    kind: change.kind,
    ...describeChange(change, comparisonScale(comparison)),
  }));
  const table = formatTable<(typeof rows)[number]>(
    [
      { title: "Change", value: (row) => row.kind },
      { title: "Area", align: "right", value: (row) => row.areaChange },
      { title: "Before", value: (row) => row.before || "-" },
      { title: "After", value: (row) => row.after || "-" },
    ],
    rows,
    MOST_ROWS,
  );
  return heading(undefined, summariseComparison(comparison)) + table;
}
