import { arrange, type Arrangement, chainPolygons, NONE } from "../arrangement/index.js";
import { findOrigins } from "../boolean/common-complex.js";
import { WindingRegions } from "../boolean/winding-regions.js";
import { groupBy } from "../collections.js";
import { directionOf, distanceTo, type Line, middleOf } from "../geometry/line.js";
import { between, cross, normal, type Point, step, vertexPoint } from "../geometry/point.js";
import { cornersOf, type Polygon, rectangleAround, sidesOf } from "../geometry/polygon.js";
import { LineIndex } from "../rooms/line-index.js";
import { RESULTS } from "../rooms/thresholds/index.js";
import type { Doorway, Rooms } from "../rooms/rooms.js";

// Lengths are in door widths.

/** Outlines this near to each other are one. */
const TOLERANCE = 1e-5;
/** An opening is cut this far past each face of its wall, so that it leaves no skin where the wall is uneven. */
const OVERCUT = 0.2;

/** What stands where, in user units. */
export interface Footprints {
  /** Walls at full height. */
  readonly walls: readonly Polygon[];
  /** The part of the walls that each doorway takes. */
  readonly openings: readonly { readonly doorway: Doorway; readonly polygons: readonly Polygon[] }[];
  /** All that lies under walls and openings and in no room. */
  readonly base: readonly Polygon[];
}

/** Layers of polygons cut by each other, with the first polygon of each layer that covers each cell, or `NONE`. */
interface Overlay {
  readonly arrangement: Arrangement;
  readonly covers: readonly Int32Array[];
}

/** `thickness` is for walls that are drawn as single lines. */
export function findFootprints(rooms: Rooms, thickness: number): Footprints {
  const { doorWidth } = rooms;
  const tolerance = TOLERANCE * doorWidth;
  const floors = rooms.rooms.map(({ polygon }) => polygon);
  const strips = bareSides(overlayLayers([floors, rooms.walls], tolerance), rooms, thickness).map((side) => {
    const along = directionOf(side);
    const ends = { from: step(side.from, along, -thickness / 2), to: step(side.to, along, thickness / 2) };
    return [rectangleAround(ends, thickness)];
  });
  // Doors come first, so that a door in a glazed wall has no sill.
  const doorways = rooms.doorways
    .filter(({ kind }) => kind !== "separator")
    .sort((a, b) => Number(a.kind === "window") - Number(b.kind === "window"));
  const faces = new LineIndex(rooms.walls.flat().flatMap(sidesOf));
  const cuts = doorways.map((doorway) => [cutThrough(doorway, faces, thickness, doorWidth)]);

  const { arrangement, covers } = overlayLayers([floors, [...rooms.walls, ...strips], cuts], tolerance);
  const [floorOf, wallOf, cutOf] = covers;
  const inWalls = [...wallOf.keys()].filter((cell) => wallOf[cell] !== NONE);
  const byCut = groupBy(inWalls, (cell) => cutOf[cell]);
  const outline = (cells: readonly number[] = []): Polygon[] =>
    chainPolygons(arrangement, cells).map((rings) =>
      rings.map((ring) =>
        cornersOf(
          ring.map((vertex) => vertexPoint(arrangement.vertices, vertex)),
          tolerance / 1e4,
        ),
      ),
    );
  return {
    walls: outline(byCut.get(NONE)),
    openings: doorways
      .map((doorway, cut) => ({ doorway, polygons: outline(byCut.get(cut)) }))
      .filter(({ polygons }) => polygons.length > 0),
    base: outline(inWalls.filter((cell) => floorOf[cell] === NONE)),
  };
}

/** The rectangle that a doorway takes out of the walls. An outer wall can be thicker than the doorway's depth says. */
function cutThrough(
  { ends: [from, to], depth }: Doorway,
  faces: LineIndex<Line>,
  thickness: number,
  door: number,
): Point[] {
  const across = normal(directionOf({ from, to }));
  const least = Math.max(depth, thickness) / 2 + OVERCUT * door;
  const [back, front] = [-1, 1].map((sign) => {
    const beyond = [0.25, 0.5, 0.75].map((share) => {
      const start = step(between(from, to, share), across, sign * least);
      const [first] = faces.crossings({
        from: start,
        to: step(start, across, sign * RESULTS.acrossWall * door),
      });
      const leavesWall = first && sign * cross(directionOf(first.line), across) < 0;
      return leavesWall ? (first.share * RESULTS.acrossWall + OVERCUT) * door : 0;
    });
    return sign * (least + Math.max(...beyond));
  });
  return [
    step(from, across, back),
    step(to, across, back),
    step(to, across, front),
    step(from, across, front),
  ];
}

/** The sides of rooms that have neither a solid wall nor a separator along them. */
function bareSides(
  { arrangement, covers: [floorOf, wallOf] }: Overlay,
  rooms: Rooms,
  thickness: number,
): Line[] {
  const { edges, halfEdgeCells } = arrangement;
  const separators = new LineIndex(
    rooms.doorways.filter(({ kind }) => kind === "separator").map(({ ends: [from, to] }) => ({ from, to })),
  );
  const sides: Line[] = [];
  for (let half = 0; half < edges.length; half += 2) {
    const cells = [halfEdgeCells[half], halfEdgeCells[half + 1]];
    const [left, right] = cells.map((cell) => floorOf[cell] ?? NONE);
    if (left === right || cells.some((cell) => cell !== NONE && wallOf[cell] !== NONE)) continue;
    const side = {
      from: vertexPoint(arrangement.vertices, edges[half]),
      to: vertexPoint(arrangement.vertices, edges[half + 1]),
    };
    const isOpen = separators
      .within(middleOf(side), thickness / 2)
      .some((line) => Math.max(distanceTo(line, side.from), distanceTo(line, side.to)) <= thickness / 2);
    if (!isOpen) sides.push(side);
  }
  return sides;
}

function overlayLayers(layers: readonly (readonly Polygon[])[], tolerance: number): Overlay {
  const regions = new WindingRegions();
  const indices = layers.flatMap((polygons, layer) =>
    polygons.map((polygon, index) => {
      regions.addRegion(layer);
      for (const ring of polygon) regions.addRing(ring);
      return index;
    }),
  );
  const arrangement = arrange(regions.segments(), { tolerance });
  return { arrangement, covers: findOrigins(arrangement, regions, indices, layers.length) };
}
