import { vertexStars } from "../../arrangement/index.js";
import { quantile, sum } from "../../collections.js";
import { directionOf, lengthOf, type Line, simplifyPath } from "../../geometry/line.js";
import { between, dot, inFrame, type Point, step } from "../../geometry/point.js";
import { cornersOf, sidesOf } from "../../geometry/polygon.js";
import { NECKS, WALL_ENDS } from "../thresholds/index.js";
import { CellKind, type Fabric } from "../walls/fabric.js";

/** Where a wall stops, so that an opening may follow. */
export interface WallEnd {
  /** The middle of the end. */
  readonly at: Point;
  /** Onwards, along the wall. */
  readonly direction: Point;
  /** 0 for a single line. */
  readonly thickness: number;
  /** The length of the longer face that leads up to it. */
  readonly longerFace: number;
}

/** The faces of some walls, each with the floor on its positive side, and their ends. */
export interface WallOutline {
  readonly faces: readonly Line[];
  readonly ends: readonly WallEnd[];
  /** The faces of the short loops among them. */
  readonly columns: readonly Line[];
}

/** Traces the half-edges that `isFace` picks, which must have floor on their positive side, into closed loops. */
export function outlineWalls(fabric: Fabric, isFace: (half: number) => boolean): WallOutline {
  const { edges } = fabric.arrangement;
  const { starts, halfEdges } = vertexStars(fabric.arrangement);
  const picked = new Uint8Array(edges.length).map((_, half) => Number(isFace(half)));
  const slots = new Int32Array(edges.length);
  halfEdges.forEach((half, slot) => (slots[half] = slot));
  const following = (half: number): number => {
    const vertex = edges[half ^ 1];
    let slot = slots[half ^ 1];
    do slot = (slot === starts[vertex] ? starts[vertex + 1] : slot) - 1;
    while (!picked[halfEdges[slot]] && halfEdges[slot] !== (half ^ 1));
    return halfEdges[slot];
  };

  const thickest = thickestWall(fabric);
  const faces: Line[] = [];
  const ends: WallEnd[] = [];
  const columns: Line[] = [];
  const isTraced = new Uint8Array(edges.length);
  for (let start = 0; start < edges.length; start++) {
    const loop: Point[] = [];
    for (let half = start; picked[half] && !isTraced[half]; half = following(half)) {
      isTraced[half] = 1;
      loop.push(fabric.pointOf(half));
    }
    if (loop.length < 2) continue;
    const sides = sidesOf(smooth(loop, WALL_ENDS.roughness * fabric.door));
    if (sum(sides, lengthOf) < NECKS.columnOutline * fabric.door) columns.push(...sides);
    sides.forEach((side, i) => {
      faces.push(side);
      const end = endAfter(sides, i, fabric.door, thickest);
      if (end) ends.push(end);
    });
  }
  return { faces, ends, columns };
}

function smooth(loop: readonly Point[], slack: number): Point[] {
  const corners = cornersOf(loop, WALL_ENDS.straight * slack);
  return corners.length <= 4
    ? corners
    : cornersOf(simplifyPath([...corners, corners[0]], slack).slice(1), slack);
}

/** The end that follows side `first`, if the outline soon turns right back around the wall. */
function endAfter(sides: readonly Line[], first: number, door: number, thickest: number): WallEnd | null {
  const face = sides[first];
  const onwards = directionOf(face);
  let foremost = 0;
  for (let count = 1; count <= Math.min(WALL_ENDS.mostSides + 1, sides.length - 1); count++) {
    const back = sides[(first + count) % sides.length];
    const [ahead, aside] = inFrame(face.to, onwards, back.from);
    if (aside > WALL_ENDS.roughness * door || -aside > thickest || Math.abs(ahead) > door / 2) return null;
    foremost = Math.max(foremost, ahead);
    if (dot(onwards, directionOf(back)) > -Math.cos(WALL_ENDS.taper)) continue;

    const isBackLonger = lengthOf(back) > lengthOf(face);
    const direction = isBackLonger ? directionOf({ from: back.to, to: back.from }) : onwards;
    const thickness = Math.abs(inFrame(face.to, direction, back.from)[1]);
    const middle = step(between(face.to, back.from), direction, foremost - ahead / 2);

    return { at: middle, direction, thickness, longerFace: Math.max(lengthOf(face), lengthOf(back)) };
  }
  return null;
}

/** Solid walls show how thick those of an old building get. */
function thickestWall({ widths, kinds, perimeters, door }: Fabric): number {
  const { slimness, share, margin } = WALL_ENDS.masonry;
  const solids = [...widths].filter(
    (width, cell) => kinds[cell] === CellKind.solid && perimeters[cell] > slimness * width,
  );
  return Math.max(WALL_ENDS.thickest * door, margin * (quantile(solids, share) ?? 0));
}
