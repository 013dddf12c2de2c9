import Delaunator from "delaunator";
import KDBush from "kdbush";
import { DisjointSets } from "../../arrangement/lists.js";
import { lengthOf, type Line, middleOf } from "../../geometry/line.js";
import {
  between,
  cross,
  distance,
  dot,
  minus,
  type Point,
  step,
  towards,
  vertexPoint,
} from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { NECKS } from "../thresholds.js";
import type { Opening } from "./opening.js";

/** A stretch of open floor. */
interface Basin {
  /** The diameter of the largest disk in it. Infinite for the outside. */
  width: number;
  area: number;
  labels: number;
}

/** A side that two triangles share, and the diameter of the largest disk that can pass from one to the other. */
interface Strait extends Line {
  readonly between: readonly [number, number];
  readonly width: number;
}

/**
 * Finds the doorways and broken windows that no wall's end points across.
 *
 * The floor is triangulated between points along the walls. A disk that shrinks can pass ever more
 * sides of triangles, so basins grow and meet. Where two meet at a strait much narrower than both,
 * they stay apart, and the strait is a neck.
 *
 *     +-------+            +
 *     | basin  \  <- strait
 *     +---------+  basin   +
 */
export function findNecks(walls: readonly Line[], site: NeckSite): { necks: Opening[]; leaks: Line[] } {
  const { labels, door } = site;
  const points = pointsAlong(walls, NECKS.pitch * door);
  if (points.length < 6) return { necks: [], leaks: [] };
  const { basins, straits } = triangulate(points, labels, door);
  const sets = new DisjointSets(basins.length);
  const [necks, glazed, leaks]: Strait[][] = [[], [], []];
  const meet = (strait: Strait, staysApart: (narrow: Basin, wide: Basin) => boolean): void => {
    const [a, b] = [sets.find(strait.between[0]), sets.find(strait.between[1])];
    const [wide, narrow] = basins[a].width >= basins[b].width ? [a, b] : [b, a];
    if (a === b || staysApart(basins[narrow], basins[wide])) return;
    sets.absorb(wide, narrow);
    basins[wide].area += basins[narrow].area;
    basins[wide].labels += basins[narrow].labels;
  };
  const index = new LineIndex(walls);
  for (const strait of straits.sort((a, b) => b.width - a.width)) {
    meet(strait, (narrow, wide) => {
      if (strait.width < NECKS.narrowestStrait * door) {
        if (
          index.nearest(middleOf(strait), lengthOf(strait) / 50) ||
          index.crossings(strait).some(({ share }) => share > 0.01 && share < 0.99)
        )
          return true;
        return (
          wide.width === Infinity &&
          narrow.width > 0.9 * door &&
          narrow.area > NECKS.leastArea * door ** 2 &&
          lengthOf(strait) < NECKS.narrowestStrait * door &&
          necks.push(strait) > 0
        );
      }
      if (
        wide.width === Infinity &&
        lengthOf(strait) < NECKS.widestGlazing * door &&
        lengthOf(strait) > door &&
        site.isLined(strait)
      )
        return glazed.push(strait) > 0;
      if (isNeck(strait, narrow, wide, site)) return necks.push(strait) > 0;
      const isRoomLike =
        narrow.area > NECKS.leakArea * door ** 2 &&
        strait.width < (narrow.labels > 0 ? 1 : NECKS.share) * narrow.width;
      if (wide.width === Infinity && isRoomLike) leaks.push(strait);
      return false;
    });
  }
  for (const strait of glazed)
    meet(
      strait,
      ({ area }) =>
        area > Math.max(NECKS.leastArea * door ** 2, (lengthOf(strait) / NECKS.glazedShare) ** 2) &&
        necks.push(strait) > 0,
    );
  const closed = necks
    .filter(({ between: [a, b] }) => sets.find(a) !== sets.find(b))
    .map(({ from, to }): Opening => {
      const [length, along] = [distance(from, to) / door, towards(from, to)];
      const ties = [
        { from, to: step(from, along, -0.04 * door) },
        { from: to, to: step(to, along, 0.04 * door) },
      ];
      return {
        from,
        to,
        depth: 0,
        ties,
        kind: length > NECKS.widest ? "wide" : length < NECKS.narrowestStrait ? "crack" : "gap",
      };
    });
  return { necks: closed, leaks };
}

function isNeck(
  { width }: Strait,
  narrow: Basin,
  wide: Basin,
  { door, drawsDoors, hasFurniture }: NeckSite,
): boolean {
  const share = width / narrow.width;
  if (narrow.area < NECKS.leastArea * door ** 2 || share > NECKS.share) return false;
  if (wide.width === Infinity)
    return width < NECKS.widestOutside * door && (narrow.labels > 0 || share < NECKS.shareOutside);
  if (width > (drawsDoors ? NECKS.widestAmongDoors : NECKS.widest) * door) return false;
  if (narrow.labels > 0 && wide.labels > 0) return width < NECKS.labelledShareOfWide * wide.width;
  return (
    !hasFurniture &&
    width < NECKS.widestUnlabelled * door &&
    width < NECKS.shareOfWide * wide.width &&
    narrow.width > NECKS.narrowest * door
  );
}

export interface NeckSite {
  readonly door: number;
  readonly labels: readonly Point[];
  readonly drawsDoors: boolean;
  /** Whether furniture may be among the walls, as when one pen draws everything. */
  readonly hasFurniture: boolean;
  readonly isLined: (line: Line) => boolean;
}

function pointsAlong(lines: readonly Line[], pitch: number): Float64Array {
  let total = 0;
  for (const line of lines) total += lengthOf(line);
  if (total / pitch > NECKS.mostPoints) return new Float64Array();
  const points: number[] = [];
  for (const line of lines) {
    const count = Math.ceil(lengthOf(line) / pitch);
    for (let i = 0; i < count; i++) points.push(...between(line.from, line.to, i / count));
  }
  return Float64Array.from(points);
}

/** A basin for each triangle, and a last one for the outside. Lengths are scaled, since Delaunator has a fixed epsilon. */
function triangulate(
  points: Float64Array,
  labels: readonly Point[],
  door: number,
): { basins: Basin[]; straits: Strait[] } {
  const { triangles, halfedges } = new Delaunator(points.map((value) => value / door));
  const outside = triangles.length / 3;
  const corner = (half: number, ahead: number): Point =>
    vertexPoint(points, triangles[half - (half % 3) + ((half + ahead) % 3)]);
  const basins: Basin[] = [];
  const middles = new KDBush(outside);
  for (let half = 0; half < triangles.length; half += 3) {
    const [a, b, c] = [corner(half, 0), corner(half, 1), corner(half, 2)];
    const twice = Math.abs(cross(minus(b, a), minus(c, a)));
    basins.push({
      width: Math.min((distance(a, b) * distance(b, c) * distance(c, a)) / twice, Number.MAX_VALUE),
      area: twice / 2,
      labels: 0,
    });
    middles.add((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3);
  }
  basins.push({ width: Infinity, area: Infinity, labels: 0 });
  middles.finish();
  for (const at of labels) {
    const holds = (triangle: number): boolean =>
      [0, 1, 2].every(
        (k) =>
          cross(
            minus(corner(3 * triangle, k + 1), corner(3 * triangle, k)),
            minus(at, corner(3 * triangle, k)),
          ) <= 0,
      );
    const triangle = middles.within(at[0], at[1], NECKS.labelReach * door).find(holds);
    if (triangle !== undefined) basins[triangle].labels++;
  }

  const straits: Strait[] = [];
  for (let half = 0; half < triangles.length; half++) {
    const twin = halfedges[half];
    if (twin > half) continue;
    const [from, to] = [corner(half, 0), corner(half, 1)];
    const length = distance(from, to);
    const pair = [Math.floor(half / 3), twin < 0 ? outside : Math.floor(twin / 3)] as const;
    const isObtuse = (apex: Point): boolean => dot(minus(from, apex), minus(to, apex)) < 0;
    const isSlope = isObtuse(corner(half, 2)) || (twin >= 0 && isObtuse(corner(twin, 2)));
    straits.push({
      from,
      to,
      between: pair,
      width: isSlope ? Math.min(basins[pair[0]].width, basins[pair[1]].width) : length,
    });
  }
  return { basins, straits };
}
