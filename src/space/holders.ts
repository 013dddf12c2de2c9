import type { Body } from "./bodies.js";
import type { Cells } from "./cells.js";
import { Failure } from "./faults.js";
import { pointAt } from "./polygons.js";
import type { Shell } from "./shells.js";
import type { Skeleton } from "./skeleton.js";
import { spreadWindings, type Terms, thingOf } from "./windings.js";

/** The shells round each cell. All ways to a cell agree just when each shell is still closed, so this checks the cutting. */
export function windShells(
  { xyz, walls }: Skeleton,
  { faceCells, cellVolumes }: Cells,
  shells: readonly Shell[],
): Terms[] {
  return spreadWindings({
    cellCount: cellVolumes.length,
    sideCells: faceCells,
    termsOf: (wall) => walls.shells[wall],
    isUnsigned: (shell) => !shells[shell].isSigned,
    onConflict(wall) {
      throw new Failure("a cell does not close", pointAt(xyz, walls.polygons.firstPoint(wall)));
    },
  });
}

/** For each cell, the first body of each operand that holds it, in order of operand. */
export function findHolders(windings: readonly Terms[], shells: readonly Shell[]): Body[][] {
  const shellsAround = windings.map((terms) =>
    terms
      .map(thingOf)
      .sort((a, b) => a - b)
      .filter((shell, k, all) => shell !== all[k - 1]),
  );
  const voids = findVoids(shellsAround, shells);
  return shellsAround.map((around) => {
    const holders: Body[] = [];
    for (const shell of around) {
      const { body } = shells[shell];
      if (holders.at(-1)?.operand === body.operand) continue;
      const depth =
        voids.size === 0
          ? 1
          : around.reduce(
              (sum, other) => sum + (shells[other].body !== body ? 0 : voids.has(other) ? -1 : 1),
              0,
            );
      if (depth > 0) holders.push(body);
    }
    return holders;
  });
}

/** The shells that lie wholly within an odd number of others of their body. Shells that cross are all solid. */
function findVoids(shellsAround: readonly (readonly number[])[], shells: readonly Shell[]): Set<number> {
  const containers = new Map<number, readonly number[]>();
  for (const around of shellsAround) {
    for (const shell of around) {
      if (!shells[shell].mayBeVoid || containers.get(shell)?.length === 0) continue;
      const contains = (other: number): boolean =>
        other !== shell && shells[other].body === shells[shell].body && around.includes(other);
      containers.set(shell, (containers.get(shell) ?? around).filter(contains));
    }
  }
  const voids = new Set<number>();
  for (const [shell, others] of containers) {
    const larger = others.filter(
      (other) => shells[other].mayBeVoid && !containers.get(other)!.includes(shell),
    );
    if (larger.length % 2 === 1) voids.add(shell);
  }
  return voids;
}
