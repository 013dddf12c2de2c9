import { sum } from "../collections.js";
import { Failure } from "./faults.js";
import type { GivenFaces } from "./given-faces.js";
import { lengthOf, pointAt } from "./polygons.js";
import type { Shell } from "./shells.js";
import type { Skeleton } from "./skeleton.js";
import { type Terms, thingOf } from "./windings.js";

/** Welding, cutting and joining each move a face by a tolerance at most. */
const MOVES = 3;

export interface Allowance {
  /** The share of an operand's volume that a tolerance may change, so that a thin or small one is not lost. */
  readonly share: number;
  /** How far rounding alone may move a face. */
  readonly rounding: number;
}

/** Compares the cells within each shell with what its faces enclosed as they were given. Throws `Failure`. */
export function checkVolumes(
  given: GivenFaces,
  shells: readonly Shell[],
  skeleton: Skeleton,
  cells: { readonly volumes: Float64Array; readonly windings: readonly Terms[] },
  { share, rounding }: Allowance,
): void {
  const volumes = new Float64Array(shells.length);
  cells.windings.forEach((terms, cell) => {
    for (const term of terms) volumes[thingOf(term)] += term < 0 ? -cells.volumes[cell] : cells.volumes[cell];
  });
  const areas = new Float64Array(shells.length);
  skeleton.walls.shells.forEach((terms, wall) => {
    for (const term of terms) areas[thingOf(term)] += lengthOf(skeleton.vectors, wall) / 2;
  });

  /** For each operand, what it is allowed less what has changed. */
  const margins = new Map<number, number>();
  const failAt = ({ body, faces }: Shell): Failure =>
    new Failure(
      `the cells of solid ${body.operand} do not add up to its volume`,
      pointAt(
        given.pool.xyz,
        faces.length > 0
          ? given.polygons.firstPoint(faces[0])
          : given.welded[body.firstPoint + body.faces[0][0]],
      ),
    );
  shells.forEach((shell, number) => {
    const area = shell.faces.reduce((sum, face) => sum + given.areas[face], 0);
    const enclosed = shell.faces.reduce((sum, face) => sum + given.cones[face], 0);
    // Faces that are wound at random enclose no sum, so their area stands in.
    const change = Math.abs(
      shell.isSigned ? volumes[number] - enclosed : (volumes[number] * (areas[number] - area)) / area,
    );
    if (!(change <= MOVES * given.pool.tolerance * area) || (!shell.isSigned && volumes[number] === 0))
      throw failAt(shell);
    const allowed = share * Math.abs(shell.isSigned ? enclosed : volumes[number]) + rounding * area;
    margins.set(shell.body.operand, (margins.get(shell.body.operand) ?? 0) + allowed - change);
  });
  const changed = shells.find(({ body }) => margins.get(body.operand)! < 0);
  if (changed) throw failAt(changed);

  // Faces that were welded to a point are in no shell.
  const lost = sum(given.areas, (area, face) => (given.polygons.sizeOf(face) === 0 ? area : 0));
  if (lost > share * sum(given.areas, (area) => area))
    throw new Failure("whole faces are lost", pointAt(given.pool.xyz, 0));
}
