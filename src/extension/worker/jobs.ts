// All that the worker can do. Inputs and results are plain data.
import type { BooleanOperation } from "../../boolean/operations.js";
import { type Combination, combinePlans } from "../../combine/combine-plans.js";
import { exportCombination } from "../../combine/export-combination.js";
import { comparePlans, type Comparison } from "../../compare/compare-plans.js";
import { exportComparison } from "../../compare/export-comparison.js";
import { reframe } from "../../export/backdrop.js";
import { meshOf } from "../../export/mesh.js";
import type { SeverityChoices } from "../../findings/finding.js";
import { fixAll } from "../../findings/fix-all.js";
import type { Point } from "../../geometry/point.js";
import type { Struct } from "../../lar/struct.js";
import { parseScale } from "../../measures/parse-scale.js";
import { warnOfDoubt } from "../../plan/extract-rooms.js";
import type { Progress } from "../../plan/plan.js";
import type { SavedRoomId } from "../../plan/settings.js";
import { ruleAt, type WallRule } from "../../rooms/wall-rule.js";
import { cellScene } from "../../scene/cell-scene.js";
import { combinationScene } from "../../scene/combination-scene.js";
import { comparisonScene } from "../../scene/comparison-scene.js";
import { listProblems } from "../../scene/problem-list.js";
import { roomScene } from "../../scene/room-scene.js";
import type { CellScene, ProblemList, RoomScene, Scene, SpanEdit } from "../../scene/scene.js";
import { createSpanner, spanEdits } from "../../scene/spans.js";
import {
  defaultHeight,
  exportSolid,
  extrudeBuilding,
  extrudeCells,
  type SolidFormat,
} from "../../solids/index.js";
import { exportCells, type ExportFormat, exportRooms } from "../../subjects/export-plan.js";
import { rememberIds } from "../../subjects/lasting-ids.js";
import { writeRooms, type WrittenRooms } from "../../subjects/write-rooms.js";
import type { Layer } from "../../svg/drawing.js";
import { frameDrawings } from "../../svg/strays.js";
import type { Backdrop, Mode, Solid } from "../protocol.js";
import { combinationSolid, combineFiles, readModel, type TwoModels } from "./model-jobs.js";
import { planOf, roomsOf, roomsToCheck, roomsWithinLimits, type Snapshot } from "./snapshot.js";

interface OnePlan {
  readonly snapshot: Snapshot;
}

export interface TwoPlans {
  readonly snapshots: readonly [Snapshot, Snapshot];
}

export interface Checking {
  readonly severities: SeverityChoices;
  readonly limit: number;
}

interface Combining extends TwoPlans {
  readonly operation: BooleanOperation;
  readonly evenDepth: boolean;
}

interface Extruding extends OnePlan {
  readonly mode: Mode;
  readonly height: number | null;
}

export const jobs = {
  cells: ({ snapshot }: OnePlan, progress: Progress): CellScene => cellScene(planOf(snapshot, progress)),

  rooms({ snapshot }: OnePlan, progress: Progress): RoomScene {
    const plan = planOf(snapshot, progress);
    return roomScene(plan, roomsWithinLimits(plan, progress));
  },

  findings({ snapshot, severities, limit }: OnePlan & Checking, progress: Progress): ProblemList {
    const plan = planOf(snapshot, progress);
    return listProblems(plan, { severities, limit, progress, rooms: roomsToCheck(plan, progress) });
  },

  fixAll({ snapshot, severities }: OnePlan & Checking, progress: Progress): SpanEdit[] {
    const plan = planOf(snapshot, progress);
    const { edits } = fixAll(plan, { severities, rooms: roomsToCheck(plan, progress) });
    return spanEdits(plan.text, edits, createSpanner(plan.text));
  },

  writeRooms(
    { snapshot }: OnePlan,
    progress: Progress,
  ): Omit<WrittenRooms, "edits"> & { edits: SpanEdit[]; warning: string | null } {
    const plan = planOf(snapshot, progress);
    const rooms = roomsOf(plan, progress);
    const { edits, ...rest } = writeRooms(plan, rooms);
    return {
      ...rest,
      edits: spanEdits(plan.text, edits, createSpanner(plan.text)),
      warning: rooms.isDoubtful ? warnOfDoubt(rooms) : null,
    };
  },

  roomIds({ snapshot }: OnePlan, progress: Progress): SavedRoomId[] {
    const plan = planOf(snapshot, progress);
    return rememberIds(plan, roomsOf(plan, progress).rooms);
  },

  backdrop({ snapshot }: OnePlan, progress: Progress): Backdrop {
    const { text, drawing } = planOf(snapshot, progress);
    const box = frameDrawings([drawing], drawing.viewBox);
    return { svg: new TextEncoder().encode(reframe(text, drawing, box)), box };
  },

  layers: ({ snapshot }: OnePlan, progress: Progress): readonly Layer[] =>
    planOf(snapshot, progress).drawing.layers,

  scale: ({ snapshot, words }: OnePlan & { words: string }, progress: Progress): number =>
    parseScale(words, planOf(snapshot, progress).drawing),

  wallRule: (
    { snapshot, at, isWall }: OnePlan & { at: Point; isWall: boolean },
    progress: Progress,
  ): WallRule | undefined => ruleAt(planOf(snapshot, progress).drawing, at, isWall),

  solid(input: Extruding, progress: Progress): Solid {
    const { struct, height } = extrude(input, progress);
    return { mesh: meshOf(struct, { pieces: "parts" }), height };
  },

  model: ({ snapshot }: OnePlan): Solid => ({
    mesh: meshOf(readModel(snapshot.source), { pieces: "cells" }),
    height: null,
  }),

  modelCombination: combinationSolid,

  combination: (input: Combining, progress: Progress): Scene => combinationScene(combine(input, progress)),

  comparison: (input: TwoPlans, progress: Progress): Scene => comparisonScene(compare(input, progress)),

  exportPlan(
    input: OnePlan & { mode: Mode; format: ExportFormat; doorways?: boolean },
    progress: Progress,
  ): Uint8Array {
    const { snapshot, mode, format, doorways } = input;
    const plan = planOf(snapshot, progress);
    return toBytes(
      mode === "cells"
        ? exportCells(plan, format)
        : exportRooms(plan, roomsOf(plan, progress), format, { doorways }),
    );
  },

  exportSolid: async (input: Extruding & { format: SolidFormat }, progress: Progress): Promise<Uint8Array> =>
    toBytes(await exportSolid(extrude(input, progress, input.format === "glb").struct, input.format)),

  exportCombination: (input: Combining & { format: ExportFormat }, progress: Progress): Uint8Array =>
    toBytes(exportCombination(combine(input, progress), input.format)),

  exportModelCombination: async (input: TwoModels & { format: SolidFormat }): Promise<Uint8Array> =>
    toBytes(await exportSolid(combineFiles(input).combination.model, input.format)),

  exportComparison: (input: TwoPlans & { format: "json" | "svg" }, progress: Progress): Uint8Array =>
    toBytes(exportComparison(compare(input, progress), input.format)),
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

function extrude(
  input: Extruding,
  progress: Progress,
  inMetres = false,
): { struct: Struct; height: Solid["height"] } {
  const plan = planOf(input.snapshot, progress);
  const rooms = input.mode === "rooms" ? roomsOf(plan, progress) : undefined;
  const height = input.height ?? defaultHeight(plan, rooms);
  return {
    struct: rooms ? extrudeBuilding(plan, rooms, { height }) : extrudeCells(plan, { height, inMetres }),
    height: { value: height, unit: rooms && plan.metresPerUnit !== null ? "m" : "units" },
  };
}

function combine({ snapshots, operation, evenDepth }: Combining, progress: Progress): Combination {
  const [first, second] = snapshots.map((snapshot) => planOf(snapshot, progress));
  return combinePlans(operation, first, second, { evenDepth });
}

function compare({ snapshots }: TwoPlans, progress: Progress): Comparison {
  const [before, after] = snapshots.map((snapshot) => planOf(snapshot, progress));
  return comparePlans(before, after, progress);
}

function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}
