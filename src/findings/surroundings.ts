import { findOverlays } from "./overlays.js";
import { edgeSegments } from "../arrangement/index.js";
import { directionOf, type Line, middleOf } from "../geometry/line.js";
import { type Point, step, vertexPoint } from "../geometry/point.js";
import { LineIndex } from "../rooms/line-index.js";
import { createPolygonFinder } from "../rooms/room-shapes.js";
import { type Room, type Rooms, SegmentRole } from "../rooms/rooms.js";
import type { Inspection } from "./inspection.js";

/** In door widths: the steps in which a room is looked for beside a wall. */
const PROBES = [0.03, 0.1, 0.2, 0.35, 0.6];

export interface WallSegment extends Line {
  readonly segment: number;
  /** One of its edges in the arrangement. */
  readonly edge: number;
}

/** What lies to one side of a place in a wall. */
export interface Side {
  /** Undefined for the outdoors, or a space that is no room. */
  readonly room: Room | undefined;
  /** Whether another line of wall comes first. */
  readonly isBehindWall: boolean;
}

/** The walls and rooms around the flaws of a plan. */
export class Surroundings {
  readonly door: number;
  /** The shapes whose edges may lie along walls, but are none. */
  readonly overlays: ReadonlySet<number>;
  readonly walls: readonly WallSegment[];
  readonly wallIndex: LineIndex<WallSegment>;
  readonly isInWall: (point: Point) => boolean;
  private readonly find: (point: Point) => number | undefined;

  constructor(
    readonly inspection: Inspection,
    readonly found: Rooms,
  ) {
    const { sourceStarts, sources, edgeKinds } = inspection.arrangement;
    const { segments, segmentShapes } = inspection.drawing;
    this.overlays = findOverlays(inspection.drawing, found);
    const walls: WallSegment[] = [];
    const isTaken = new Uint8Array(found.segmentRoles.length);
    for (let edge = 0; edge < edgeKinds.length; edge++) {
      for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
        const segment = sources[i] >> 1;
        if (isTaken[segment] || found.segmentRoles[segment] !== SegmentRole.wall) continue;
        if (this.overlays.has(segmentShapes[segment])) continue;
        isTaken[segment] = 1;
        walls.push({
          from: vertexPoint(segments, 2 * segment),
          to: vertexPoint(segments, 2 * segment + 1),
          segment,
          edge,
        });
      }
    }
    this.door = found.doorWidth;
    this.walls = walls;
    this.wallIndex = new LineIndex(walls);
    const findWall = createPolygonFinder(found.walls);
    this.isInWall = (point) => findWall(point) !== undefined;
    this.find = createPolygonFinder(found.rooms.map(({ polygon }) => polygon));
  }

  lineOf(edge: number): Line {
    const { vertices, edges } = this.inspection.arrangement;
    return {
      from: vertexPoint(vertices, edges[2 * edge]),
      to: vertexPoint(vertices, edges[2 * edge + 1]),
    };
  }

  isWall(edge: number): boolean {
    return edgeSegments(this.inspection.arrangement, edge).some(
      (it) => this.found.segmentRoles[it] === SegmentRole.wall,
    );
  }

  roomAt(point: Point): Room | undefined {
    return this.found.rooms[this.find(point) ?? -1];
  }

  /** What one meets on walking out of a gap, each way, to at most `depth` and a thick wall more. */
  sidesOf(gap: Line, depth = 0): [Side, Side] {
    const [middle, [x, y]] = [middleOf(gap), directionOf(gap)];
    const sideTowards = (direction: Point): Side => {
      const places = PROBES.map((share) => step(middle, direction, depth / 2 + share * this.door));
      const end = places.find((place) => this.roomAt(place)) ?? places.at(-1)!;
      return {
        room: this.roomAt(end),
        isBehindWall: this.wallIndex.crossings({ from: middle, to: end }).length > 0,
      };
    };
    return [sideTowards([-y, x]), sideTowards([y, -x])];
  }
}
