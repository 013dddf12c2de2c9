import { InputError } from "../errors.js";
import { expectOptions, expectPositive } from "../lar/expect.js";
import type { Assembly } from "../lar/struct.js";
import { type Bodies, type Body, readBodies } from "./bodies.js";
import { assembleCells, type Cells } from "./cells.js";
import { type Allowance, checkVolumes } from "./check-volumes.js";
import { findCuts } from "./cuts.js";
import { Failure, OpenSurface } from "./failure.js";
import { prepareFaces } from "./given-faces.js";
import { findHolders, windShells } from "./holders.js";
import { traceLinings } from "./linings.js";
import { findMeetings } from "./meetings.js";
import { findPartitions, hasOverlap } from "./partitions.js";
import { cutIntoPieces } from "./pieces.js";
import { findRepeats } from "./repeats.js";
import { findShells } from "./shells.js";
import { joinPieces, type Skeleton } from "./skeleton.js";
import { wallsOfShells } from "./walls.js";

/**
 * As shares of the size of all the solids, in the order tried. An attempt fails when some feature is
 * about as large as its tolerance, so the next must be well clear of it.
 */
const TOLERANCES = [1e-10, 1e-12, 1e-14, 1e-8, 1e-7, 1e-6];
/** As a share of the largest coordinate: what a few steps of arithmetic leave in doubt. */
const ROUNDING = 8 * Number.EPSILON;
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
  const { size, magnitude, scale } = bodies;
  const rounding = ROUNDING * (size + magnitude);
  const wanted =
    chosen === undefined ? TOLERANCES.map((share) => share * size) : [Math.min(chosen * scale, 2 * size)];
  const tolerances = [...new Set(wanted.map((tolerance) => Math.max(tolerance, 2 * rounding)))];
  const allowance = { share: chosen === undefined ? GREATEST_CHANGE : Infinity, rounding };

  const faults: (Failure | OpenSurface)[] = [];
  for (const tolerance of tolerances) {
    try {
      return attempt(bodies, tolerance, allowance);
    } catch (error) {
      if (!(error instanceof Failure || error instanceof OpenSurface)) throw error;
      faults.push(error);
    }
  }
  const failure = faults.find((fault) => fault instanceof Failure);
  if (!failure) throw faults.at(-1);
  const [least, greatest] = [Math.min, Math.max].map((pick) => (pick(...tolerances) / scale).toPrecision(1));
  const tried =
    tolerances.length > 1 ? `any tolerance from ${least} to ${greatest}` : `a tolerance of ${least}`;
  throw new InputError(
    `The solids cannot be arranged with ${tried}: ${failure.message}, near [${failure.near.map((value) => value / scale).join(", ")}]. ` +
      "Faces that almost coincide, or parts that are very thin, cause this. Move them apart or together, or choose another tolerance.",
  );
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
