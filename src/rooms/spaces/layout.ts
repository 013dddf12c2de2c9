import { cellRings, chainPolygons, createLocator, NONE } from "../../arrangement/index.js";
import { DisjointSets } from "../../arrangement/lists.js";
import { groupBy } from "../../collections.js";
import type { Line } from "../../geometry/line.js";
import { type Point, vertexPoint } from "../../geometry/point.js";
import { cornersOf, type Polygon, polygonArea, polygonHolds } from "../../geometry/polygon.js";
import type { Opening } from "../openings/opening.js";
import type { Stroke } from "../sight/figure.js";
import { ROOMS, ROUNDING } from "../thresholds/index.js";
import { CellKind, type Fabric } from "../walls/fabric.js";
import { isEntered, joinFloors, judgeStyle, type WallStyle } from "./floors.js";
import { absorbFurniture, findColumns } from "./furniture.js";
import { findOutside } from "./outside.js";
import { findPassages, isThrough, partitionsAtDoors } from "./passages.js";
import { type Decision, reviewPassages } from "./review-passages.js";
import { type Space, Spaces } from "./spaces.js";
import { findThickWalls } from "./thick-walls.js";

/** The plan as areas of floor and of wall. */
export interface Layout {
  readonly rooms: readonly Polygon[];
  /** A number for each room, equal for those of one building. */
  readonly buildings: readonly number[];
  /** Enclosed floor that was not taken for a room: shafts, niches and boxes on the page. */
  readonly voids: readonly Polygon[];
  readonly walls: readonly Polygon[];
  readonly openings: readonly Opening[];
  /** The strokes that bound a room or lie in a wall, and those that are known to do neither. */
  readonly wallStrokes: ReadonlySet<Stroke>;
  readonly clutter: ReadonlySet<Stroke>;
  /** The openings that were in doubt, with their evidence. */
  readonly decisions: readonly Decision[];
  /** All the strokes that the reading looked at. */
  readonly strokes: readonly Stroke[];
  /** Where nearly enclosed spaces are open to the outside. */
  readonly leaks: readonly Line[];
  /** The user's separators that lie outdoors, and were taken as walls. */
  readonly closures: readonly Line[];
  /** The door width that it was found with. */
  readonly door: number;
}

export function emptyLayout(door: number): Layout {
  return {
    rooms: [],
    buildings: [],
    voids: [],
    walls: [],
    openings: [],
    wallStrokes: new Set(),
    clutter: new Set(),
    strokes: [],
    leaks: [],
    closures: [],
    decisions: [],
    door,
  };
}

/** Joins the cells of a fabric whose openings are closed into rooms and walls. */
export function layOut(
  fabric: Fabric,
  openings: readonly Opening[],
  labels: readonly Point[],
): Omit<Layout, "leaks" | "closures" | "strokes"> {
  const spaces = new Spaces(fabric);
  const labelsByCell = countLabels(spaces, labels);
  const proposed = findPassages(spaces, openings);
  const style = judgeStyle(spaces);
  findThickWalls(spaces, style);
  findColumns(spaces);
  joinFloors(spaces, style, partitionsAtDoors(spaces, proposed));
  findOutside(spaces, style);
  const { kept: passages, decisions } = reviewPassages(spaces, proposed, style);
  absorbFurniture(spaces, style, openings, new Set(passages.map(({ index }) => index)));

  const buildings = findBuildings(spaces);
  const rooms = chooseRooms(spaces, style, buildings);
  const cells = groupBy(fabric.arrangement.cellAreas.keys(), (cell) => spaces.of(cell));
  // A space may have been joined across something that is no floor. Then each large piece stands alone.
  const outlines = (space: Space): Polygon[] =>
    polygonsOf(fabric, cells.get(space)!)
      .sort((a, b) => polygonArea(b) - polygonArea(a))
      .filter((polygon, i) => i === 0 || polygonArea(polygon) > ROOMS.leastArea.piece * fabric.door ** 2);
  const voids = spaces.all().filter((space) => !rooms.has(space) && fabric.kinds[space.id] === CellKind.open);
  const divided = [...rooms].flatMap((space) => {
    const places = style.showsLabels ? cells.get(space)!.flatMap((cell) => labelsByCell.get(cell) ?? []) : [];
    const isNamed = (polygon: Polygon): boolean =>
      !style.showsLabels || places.some((at) => polygonHolds(polygon, at));
    return outlines(space)
      .filter((polygon, i) => i === 0 || isNamed(polygon))
      .map((polygon) => ({ polygon, building: buildings.find(space.id) }));
  });
  const walls = wallCells(spaces, rooms);
  return {
    rooms: divided.map(({ polygon }) => polygon),
    buildings: divided.map(({ building }) => building),
    voids: voids.flatMap(outlines),
    walls: polygonsOf(fabric, walls),
    ...sortStrokes(spaces, style, rooms, new Set(walls)),
    door: fabric.door,
    decisions,
    openings: [...passages.filter((it) => isThrough(spaces, it)).map(({ opening }) => opening)],
  };
}

/** Returns the labels in each cell. */
function countLabels(spaces: Spaces, labels: readonly Point[]): Map<number, Point[]> {
  if (labels.length === 0) return new Map();
  const locate = createLocator(spaces.fabric.arrangement);
  const byCell = groupBy(labels, (at) => locate(...at));
  for (const [cell, { length }] of byCell) if (cell !== NONE) spaces.of(cell).labels += length;
  return byCell;
}

/** The cells that are joined by something drawn, and not by the outside or a virtual edge. */
function findBuildings(spaces: Spaces): DisjointSets {
  const buildings = new DisjointSets(spaces.isFloor.length);
  const isBuilt = (cell: number): boolean =>
    spaces.of(cell) !== spaces.outside && spaces.fabric.kinds[cell] !== CellKind.opening;
  for (const { cells, closed } of spaces.contacts)
    if (closed === 0 && cells.every(isBuilt)) buildings.absorb(...cells);
  return buildings;
}

function chooseRooms(spaces: Spaces, style: WallStyle, buildings: DisjointSets): Set<Space> {
  const { door } = spaces.fabric;
  const leastArea = (space: Space): number => {
    if (space.labels > 0) return ROOMS.leastArea.labelled;
    if (style.showsLabels && isServiceSpace(space, style, door)) return Infinity;
    if (isEntered(space)) return ROOMS.leastArea.entered;
    return style.showsDoors
      ? ROOMS.leastArea.shut
      : style.isSingle
        ? ROOMS.leastArea.plain
        : ROOMS.leastArea.entered;
  };
  const rooms = spaces
    .all()
    .filter((space) => space.width >= door / 2 && space.area >= leastArea(space) * door ** 2);
  if (!style.showsDoors && rooms.filter(({ doors }) => doors > 0).length < ROOMS.fewestDoors)
    return new Set(rooms);

  // Legends, title blocks and buttons stand apart from the building, and have no doors.
  const entered = new Set(rooms.filter(isEntered).map(({ id }) => buildings.find(id)));
  return new Set(rooms.filter(({ id }) => entered.has(buildings.find(id))));
}

/** Whether a space without a label is a cupboard, a chase or a shaft. A corridor is as narrow, but has more ways in. */
function isServiceSpace(space: Space, style: WallStyle, door: number): boolean {
  if (space.width < ROOMS.cupboardWidth * door) return space.doors + space.gaps < ROOMS.corridorWays;
  return style.showsDoors && !isEntered(space) && space.area < ROOMS.shaftArea * door ** 2;
}

/** The cells that are not floor and that are joined, through others like them, to a room. */
function wallCells(spaces: Spaces, rooms: ReadonlySet<Space>): number[] {
  const isWall = (cell: number): boolean => {
    const space = spaces.of(cell);
    return !spaces.isFloor[cell] || (!rooms.has(space) && space.width < spaces.fabric.door);
  };
  const masses = new DisjointSets(spaces.isFloor.length);
  for (const { cells } of spaces.contacts) if (cells.every(isWall)) masses.absorb(...cells);
  const touching = spaces.contacts.filter(({ cells }) => cells.some((cell) => rooms.has(spaces.of(cell))));
  const kept = new Set(
    touching.flatMap(({ cells }) => cells.filter(isWall).map((cell) => masses.find(cell))),
  );
  return [...spaces.isFloor.keys()].filter((cell) => kept.has(masses.find(cell)));
}

/** Where walls are single lines in one pen, a line that bounds no room may still be a wall with a mistake in it. */
function sortStrokes(
  spaces: Spaces,
  style: WallStyle,
  rooms: ReadonlySet<Space>,
  walls: ReadonlySet<number>,
): Pick<Layout, "wallStrokes" | "clutter"> {
  const { fabric } = spaces;
  const [wallStrokes, clutter] = [new Set<Stroke>(), new Set<Stroke>()];
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    const cells = [fabric.cellOf(2 * edge), fabric.cellOf(2 * edge + 1)];
    const [a, b] = cells.map((cell) => spaces.of(cell));
    const isWall = cells.some((cell) => walls.has(cell)) || (a !== b && (rooms.has(a) || rooms.has(b)));
    for (const { stroke, isLight } of fabric.bordersOf(edge)) {
      if (stroke && isWall) wallStrokes.add(stroke);
      else if (stroke && stroke.meaning !== "wall" && rooms.size > 0 && (isLight || !style.isSingle))
        clutter.add(stroke);
    }
  }
  return { wallStrokes, clutter };
}

function polygonsOf({ arrangement, door }: Fabric, cells: readonly number[]): Polygon[] {
  const pointOf = (vertex: number): Point => vertexPoint(arrangement.vertices, vertex);
  const polygons =
    cells.length === 1 ? [cellRings(arrangement, cells[0])] : chainPolygons(arrangement, cells);
  return polygons.map((rings) => rings.map((ring) => cornersOf(ring.map(pointOf), ROUNDING * door)));
}
