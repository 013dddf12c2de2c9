import { best, sum } from "../../collections.js";
import { directionOf, distanceTo, lengthOf, type Line, middleOf } from "../../geometry/line.js";
import { normal, type Point, step } from "../../geometry/point.js";
import { type Polygon, polygonArea, polygonHolds, rectangleAround, sidesOf } from "../../geometry/polygon.js";
import type { Correction } from "../correction.js";
import { combinePolygons, cutPolygon, fitSeparator, pointsOnSeparator, wallBetween } from "../room-shapes.js";
import type { Rooms } from "../rooms.js";
import type { Layout } from "../spaces/layout.js";
import { RESULTS } from "../thresholds/index.js";

export interface Area {
  readonly polygon: Polygon;
  /** Set by a correction. */
  name?: string;
  /** The user has said that it is a room. */
  isConfirmed?: boolean;
}

/** A layout under correction. Each method applies one, or returns why it no longer applies. */
export class CorrectedLayout {
  rooms: Area[];
  voids: Polygon[];
  walls: readonly Polygon[];
  readonly separators: Line[] = [];
  readonly stale: Rooms["staleCorrections"][number][] = [];
  /** Separators that have divided nothing yet, by the index of their correction. It takes two to cut a ring. */
  private readonly idle = new Map<number, Line>();
  private readonly door: number;

  constructor(
    private readonly layout: Layout,
    corrections: readonly Correction[],
  ) {
    this.door = layout.door;
    this.rooms = layout.rooms.map((polygon) => ({ polygon }));
    this.voids = [...layout.voids];
    this.walls = layout.walls;
    corrections.forEach((correction, index) => {
      const reason = this.apply(correction, index);
      if (reason) this.stale.push({ index, reason });
    });
    for (const index of this.idle.keys())
      this.stale.push({ index, reason: "The separator divides no room." });
    this.stale.sort((a, b) => a.index - b.index);
  }

  private apply(correction: Correction, index: number): string | null {
    switch (correction.kind) {
      case "merge":
        return this.merge(correction.points);
      case "add-separator":
        return this.addSeparator(correction, index);
      case "remove-separator":
        return this.removeSeparator(correction.at);
      case "room":
        return this.addRoom(correction.at);
      case "not-a-room":
      case "rename": {
        const room =
          correction.kind === "rename" ? this.claimRoom(correction.at) : this.roomAt(correction.at);
        if (!room) return noRoomAt(correction.at);
        if (correction.kind === "rename") room.name = correction.name;
        else this.removeRoom(room);
        return null;
      }
      default:
        throw new TypeError(`Correction ${index} is of no known kind: ${JSON.stringify(correction)}.`);
    }
  }

  private roomAt(point: Point): Area | undefined {
    return this.rooms.find(({ polygon }) => polygonHolds(polygon, point));
  }

  /** A space that the user names or merges is a room, even if the finder left it out. */
  private claimRoom(point: Point): Area | undefined {
    const isLeftOut = (it: Polygon): boolean => this.layout.voids.includes(it) && polygonHolds(it, point);
    if (!this.roomAt(point) && this.voids.some(isLeftOut)) this.addRoom(point);
    return this.roomAt(point);
  }

  private removeRoom(room: Area): void {
    this.rooms = this.rooms.filter((other) => other !== room);
    this.voids.push(room.polygon);
  }

  private addRoom(point: Point): string | null {
    const known = this.roomAt(point);
    if (known) {
      known.isConfirmed = true;
      return null;
    }
    const polygon = this.voids.find((it) => polygonHolds(it, point));
    if (!polygon) return `Nothing encloses a floor at ${format(point)}.`;
    this.voids = this.voids.filter((other) => other !== polygon);
    this.walls = combinePolygons("difference", this.walls, [polygon]);
    this.rooms.push({ polygon, isConfirmed: true });
    return null;
  }

  private merge(points: readonly Point[]): string | null {
    const lost = points.find((point) => !this.claimRoom(point));
    if (lost) return noRoomAt(lost);
    const rooms = [...new Set(points.map((point) => this.roomAt(point)!))];
    if (rooms.length < 2) return "The places to merge are in one room already.";
    const fill = rooms.flatMap((a, i) =>
      rooms.slice(0, i).flatMap((b) => wallBetween(a.polygon, b.polygon, this.door)),
    );
    return this.unite(rooms, fill) ? null : "The rooms to merge are not next to each other.";
  }

  private removeSeparator(point: Point): string | null {
    const gapTo = ({ polygon }: Area): number =>
      polygonHolds(polygon, point)
        ? 0
        : -best(
            polygon.flatMap(sidesOf).map((side) => -distanceTo(side, point)),
            (it) => it,
          )!;
    const near = this.rooms
      .map((room) => ({ room, gap: gapTo(room) }))
      .filter(({ gap }) => gap < RESULTS.clickReach * this.door);
    const [a, b] = near.sort((p, q) => p.gap - q.gap).map(({ room }) => room);
    const reason = `Nothing divides two rooms near ${format(point)}.`;
    if (!b) return reason;
    const fill = wallBetween(a.polygon, b.polygon, this.door);
    // At a doorway, the wall on either side of it stays.
    const doorway = this.layout.openings.find(
      (it) => distanceTo(it, point) < it.depth / 2 + RESULTS.atDoorway * this.door,
    );
    const threshold =
      doorway &&
      combinePolygons("intersection", fill, [[rectangleAround(doorway, RESULTS.throughWall * this.door)]]);
    return (threshold && this.unite([a, b], threshold)) || this.unite([a, b], fill) ? null : reason;
  }

  /** Replaces rooms by their union with `fill`, if that is one piece. */
  private unite(rooms: readonly Area[], fill: readonly Polygon[]): boolean {
    const others = this.rooms.filter((room) => !rooms.includes(room));
    const free =
      fill.length === 0
        ? []
        : combinePolygons(
            "difference",
            fill,
            others.map(({ polygon }) => polygon),
          );
    const pieces = combinePolygons(
      "union",
      rooms.map(({ polygon }) => polygon),
      free,
    );
    const polygon = best(pieces, polygonArea)!;
    const least = Math.min(...rooms.map((room) => polygonArea(room.polygon)));
    if (sum(pieces, polygonArea) - polygonArea(polygon) > least / 2) return false;
    this.rooms = [...others, { polygon, name: rooms.find(({ name }) => name !== undefined)?.name }];
    this.walls = combinePolygons("difference", this.walls, [polygon]);
    return true;
  }

  /** The layout has it as a wall already. It is of use if a space now ends there. */
  private addClosure(line: Line): string | null {
    const beside = [-1, 1].map((side) =>
      step(middleOf(line), normal(directionOf(line)), side * RESULTS.atDoorway * this.door),
    );
    if (!beside.some((point) => this.claimRoom(point))) return noRoomAt(middleOf(line));
    this.separators.push(line);
    return null;
  }

  private addSeparator(drawn: Line, index: number): string | null {
    if (this.layout.closures.includes(drawn)) return this.addClosure(drawn);
    const room = pointsOnSeparator(drawn)
      .map((point) => this.roomAt(point))
      .find(Boolean);
    if (!room || lengthOf(drawn) === 0) return noRoomAt(middleOf(drawn));
    const line = fitSeparator(drawn, room.polygon, RESULTS.clickReach * this.door);
    this.separators.push(line);
    this.idle.set(index, line);

    const pieces = cutPolygon(room.polygon, [...this.idle.values()], this.door);
    if (pieces.length < 2) return null;
    for (const [other, idle] of this.idle)
      if (polygonHolds(room.polygon, middleOf(idle))) this.idle.delete(other);
    this.idle.delete(index);
    const largest = best(pieces, polygonArea);
    this.rooms = this.rooms.filter((other) => other !== room);
    this.rooms.push(
      ...pieces.map((polygon) => ({ polygon, name: polygon === largest ? room.name : undefined })),
    );
    return null;
  }
}

function noRoomAt(point: Point): string {
  return `There is no room at ${format(point)}.`;
}

function format(point: Point): string {
  return `(${point.map((value) => Number(value.toPrecision(6))).join(", ")})`;
}
