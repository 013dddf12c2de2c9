import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";
import type { Correction } from "./correction.js";
import type { WallRule } from "./wall-rule.js";

export interface RoomOptions {
  /** The distance within which ends and lines count as touching. By default it is taken from the drawing. */
  readonly tolerance?: number;
  readonly corrections?: readonly Correction[];
  /** A typical door's width in user units, in place of the estimate. */
  readonly doorWidth?: number;
  /** Which lines are walls, and which are not. Later rules win. */
  readonly wallRules?: readonly WallRule[];
  /** The id of the reading to take, in place of the best. */
  readonly reading?: string;
}

/** One way to read a drawing: which lines are walls, and how wide a door is. */
export interface Reading {
  readonly id: string;
  /** In words. */
  readonly walls: string;
  readonly doorWidth: number;
}

/** Something that may be wrong with the rooms found. */
export interface Doubt {
  readonly code:
    | "reading"
    | "leak"
    | "left-out"
    | "loose-walls"
    | "merged"
    | "split"
    | "odd-shape"
    | "weak-outline"
    | "small"
    | "apart"
    | "outdoors"
    | "no-way-in"
    | "unlabelled"
    | "printed-area";
  readonly message: string;
  /** Null when it is about the whole plan. */
  readonly at: Point | null;
  /** The number of the room that it is about, if any. */
  readonly room: number | null;
  /** The ends of the opening that it is about, where a separator would go or be taken away. */
  readonly opening?: readonly [Point, Point];
}

export interface Room {
  /** From 1, in reading order. Room `n` is `rooms[n - 1]`. */
  readonly number: number;
  /** From the text inside, the title of a shape that covers it, or a correction. */
  readonly name: string | null;
  /** The name of its floor, on a sheet that has several. */
  readonly floor: string | null;
  /** Along the inner faces of the walls. Columns are holes. */
  readonly polygon: Polygon;
  /** In user units. The perimeter includes the holes'. */
  readonly area: number;
  readonly perimeter: number;
  /** Null when the scale is unknown. */
  readonly squareMetres: number | null;
  readonly perimeterMetres: number | null;
  /** The area that the drawing prints in it, or the sum of several. */
  readonly printedSquareMetres: number | null;
  /** A roomy point inside, and its distance from the boundary. */
  readonly label: Point;
  readonly labelRadius: number;
  /** The numbers of the rooms across a wall, a doorway or a separator, in ascending order. */
  readonly neighbours: readonly number[];
  /** The estimated chance that it is right, from 0 to 1. It is 1 for a room that a correction made. */
  readonly confidence: number;
}

/** One of several plans on a sheet. */
export interface Floor {
  /** Its caption, or else "Floor 1" and so on. No two are equal. */
  readonly name: string;
  /** Their numbers. */
  readonly rooms: readonly number[];
}

/** An opening in a wall, closed by a virtual edge. */
export interface Doorway {
  /**
   * `door` has a leaf, a swing or a name that says so; `gap` is bare; `window` has glazing lines or
   * a name that says so; `separator` was added by a correction.
   */
  readonly kind: "door" | "gap" | "window" | "separator";
  /** At the two jambs, midway through the wall. */
  readonly ends: readonly [Point, Point];
  /** The thickness of the wall there: the opening reaches half of it to each side. 0 in a single line. */
  readonly depth: number;
  /** The numbers of the rooms that it joins, in ascending order. Just one when it leads outside. */
  readonly rooms: readonly number[];
}

/** What a segment of the drawing turned out to be. */
export const SegmentRole = {
  /** Bounds no room and lies in none, or is line work that nothing explains. */
  unknown: 0,
  wall: 1,
  /** Part of a door or window symbol. */
  door: 2,
  /** Furniture, stairs, dimensions, lettering, frames and the like. */
  clutter: 3,
} as const;

export interface Rooms {
  readonly rooms: readonly Room[];
  readonly doorways: readonly Doorway[];
  /** Empty unless the sheet has several. Then each room is in one. */
  readonly floors: readonly Floor[];
  /**
   * The solid between and around the rooms, with doorways and windows filled in. It overlaps no
   * room. Walls drawn as single lines have no area, so they are only in the rooms' outlines.
   */
  readonly walls: readonly Polygon[];
  /** A `SegmentRole` for each segment of the drawing. */
  readonly segmentRoles: Uint8Array;
  /** 1 for each end that stops at a doorway: `2s` is the start of segment `s`, and `2s + 1` its end. */
  readonly jambEnds: Uint8Array;
  /** The width of a typical door in user units, as judged from the drawing. It is not a scale. */
  readonly doorWidth: number;
  /** From 0 to 1: the estimated share of the rooms that are right, less those that are missing. */
  readonly confidence: number;
  /** Whether the rooms should be checked before they are used: that is low, or other readings dispute them. */
  readonly isDoubtful: boolean;
  readonly doubts: readonly Doubt[];
  /** The id of the reading that gave these rooms, or null if nothing could be a wall. */
  readonly reading: string | null;
  /** The readings to choose from, the best first. */
  readonly readings: readonly Reading[];
  /** The scale of the measures, or null. */
  readonly metresPerUnit: number | null;
  /** The corrections that no longer apply, by their index in the options, each with a sentence on why. */
  readonly staleCorrections: readonly { readonly index: number; readonly reason: string }[];
}
