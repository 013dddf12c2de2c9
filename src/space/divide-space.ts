import { InputError } from "../errors.js";
import { expectOptions, expectPositive } from "../lar/expect.js";
import type { Assembly } from "../lar/struct.js";
import { type Bodies, type Body, readBodies } from "./bodies.js";
import { assembleCells, type Cells } from "./cells.js";
import { type Allowance, checkVolumes } from "./check-volumes.js";
import { findCuts } from "./cuts.js";
import { Failure, OpenSurface, UnsureSolids } from "./faults.js";
import { prepareFaces } from "./given-faces.js";
import { findHolders, windShells } from "./holders.js";
import { traceLinings } from "./linings.js";
import { findMeetings } from "./meetings.js";
import { cutIntoPieces } from "./pieces.js";
import { findRepeats } from "./repeated-faces.js";
import { findShells } from "./shells.js";
import { joinPieces, type Skeleton } from "./skeleton.js";
import { findPartitions, hasOverlap } from "./trusted-models.js";
import { wallsOfShells } from "./walls.js";

/**
 * As shares of the size of all the solids, in the order tried. An attempt fails when some feature is
 * about as large as its tolerance, so the next should be well clear of it.
 */
const TOLERANCES = [1e-10, 1e-12, 1e-8, 1e-11, 1e-9, 1e-13, 1e-14, 1e-7, 1e-6];
/** These change a shape enough to matter, so they are only tried to tell the caller which would work. */
const COARSE_TOLERANCES = [1e-5, 1e-4, 1e-3, 3e-3];
/** As a share of the largest coordinate: what a few steps of arithmetic leave in doubt. */
const ROUNDING = 8 * Number.EPSILON;
/** A coarser tolerance than this share of a model's size could weld it away whole. */
const SHARE_OF_SMALLEST = 1e-3;
/** No operand's volume changes by more than this share, unless the caller has chosen the tolerance. */
const GREATEST_CHANGE = 1e-5;

export interface SolidOptions {
  /** The distance within which points, edges and faces are one. By default 1e-10 of the solids' size, or another if that fails. */
  readonly tolerance?: number;
}

/** The common complex, in working coordinates. */
export interface Space extends Cells {
  readonly skeleton: Skeleton;
  readonly holders: readonly (readonly Body[])[];
  readonly tolerance: number;
  /** From world coordinates to working ones. */
  readonly scale: number;
}

/** Returns the first attempt that passes its checks. `where` begins the error for a bad argument. */
export function divideSpace(solids: readonly Assembly[], options: SolidOptions, where: string): Space {
  expectOptions(where, options, ["tolerance"]);
  const chosen = options.tolerance;
  if (chosen !== undefined) expectPositive(where, "tolerance", chosen);
  const bodies = readBodies(solids, where);
  const { size, magnitude, smallest, scale } = bodies;
  const rounding = ROUNDING * (size + magnitude);
  const wanted =
    chosen === undefined ? TOLERANCES.map((share) => share * size) : [Math.min(chosen * scale, 2 * size)];
  const tolerances = [...new Set(wanted.map((tolerance) => Math.max(tolerance, 2 * rounding)))].filter(
    (tolerance) => chosen !== undefined || tolerance <= SHARE_OF_SMALLEST * smallest,
  );
  if (tolerances.length === 0)
    throw new InputError(
      `A model of size ${smallest / scale} is too small to be told from rounding among coordinates as large as ${magnitude / scale}.`,
    );
  const allowance = { share: chosen === undefined ? GREATEST_CHANGE : Infinity, rounding };

  const result = firstToPass(bodies, tolerances, allowance);
  if (!Array.isArray(result)) return result;

  const failure = result.find((fault) => fault instanceof Failure);
  if (!failure) throw result.at(-1);
  const coarser = COARSE_TOLERANCES.map(
    (share) => Number(((share * size) / scale).toPrecision(1)) * scale,
  ).filter((tolerance) => tolerance > Math.max(...tolerances));
  const remedy = firstToPass(bodies, coarser, { share: Infinity, rounding });
  throw new UnsureSolids(
    failure.message,
    failure.near.map((value) => value / scale),
    Array.isArray(remedy) ? null : remedy.tolerance / scale,
  );
}

/** Or else what was wrong with each. */
function firstToPass(
  bodies: Bodies,
  tolerances: readonly number[],
  allowance: Allowance,
): Space | (Failure | OpenSurface)[] {
  const faults: (Failure | OpenSurface)[] = [];
  for (const tolerance of tolerances) {
    try {
      return attempt(bodies, tolerance, allowance);
    } catch (error) {
      if (!(error instanceof Failure || error instanceof OpenSurface)) throw error;
      faults.push(error);
    }
  }
  return faults;
}

function attempt(bodies: Bodies, tolerance: number, allowance: Allowance, trustsModels = true): Space {
  const given = prepareFaces(bodies, tolerance);
  const { pool } = given;
  const repeats = findRepeats(given.polygons);
  const { shells, stops } = findShells(bodies.bodies, given, repeats);
  const walls = wallsOfShells(given, shells, repeats, stops);
  const partitions = trustsModels ? findPartitions(given, shells, walls) : new Map<number, number[]>();

  try {
    const meetings = findMeetings(pool, walls, [...partitions.values()]);
    const pieces = cutIntoPieces(pool, walls, meetings.sheets, findCuts(pool, walls, meetings), stops);
    const skeleton = joinPieces(pool, pieces, stops);
    const cells = assembleCells(skeleton, traceLinings(skeleton));

    const windings = windShells(skeleton, cells, shells);
    checkVolumes(given, shells, skeleton, { volumes: cells.cellVolumes, windings }, allowance);
    if (partitions.size === 0 || !hasOverlap(partitions, shells, windings))
      return { ...cells, skeleton, holders: findHolders(windings, shells), tolerance, scale: bodies.scale };
  } catch (error) {
    if (!(error instanceof Failure) || partitions.size === 0) throw error;
  }
  return attempt(bodies, tolerance, allowance, false);
}
