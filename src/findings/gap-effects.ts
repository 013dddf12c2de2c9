// What a gap does to the rooms.
import { areParallel, middleOf } from "../geometry/line.js";
import { polygonArea } from "../geometry/polygon.js";
import { cutPolygon } from "../rooms/room-shapes.js";
import type { Room } from "../rooms/rooms.js";
import type { Flaw } from "./flaw.js";
import type { Surroundings } from "./surroundings.js";

/** In squares of the door width. */
const LEAST_ROOM = 1.5;
/** In door widths: how near to a gap a leak that the room finder reports is the same one. */
const LEAK_REACH = 0.5;
/** A wall this near, as a share of the gap or of a door, runs right through it. */
const COVERED = 0.03;
const PARALLEL = 0.02;

export interface GapEffect {
  /** `rooms`: closing it changes the rooms found. `cells`: it lets two spaces run together. `wall`: it only opens a wall's inside. */
  readonly kind: "rooms" | "cells" | "wall";
  readonly sentence: string;
  /** It breaks one straight wall, and is no slip at a corner. */
  readonly isBreak: boolean;
}

/** Null when a wall covers it, when it is beside no room, or inside one that closing it would leave whole. */
export function effectOfGap({ at, gap, edges, freeEnds = [] }: Flaw, around: Surroundings): GapEffect | null {
  const { door, found } = around;
  const line = { from: at, to: gap!.to };
  const [own, target] = [(freeEnds[0] ?? 2 * edges[0]) >> 1, gap!.edge].map((edge) => around.lineOf(edge));
  const isBreak =
    gap!.depth !== undefined || (areParallel(own, target, PARALLEL) && areParallel(own, line, PARALLEL));
  const effect = (kind: GapEffect["kind"], sentence: string): GapEffect => ({ kind, sentence, isBreak });

  const alongside = around.wallIndex.within(middleOf(line), COVERED * Math.min(door, gap!.width));
  if (alongside.some((other) => areParallel(other, line, PARALLEL))) return null;

  const leaks = found.doubts.some(
    ({ code, at: place }) =>
      code === "leak" && Math.hypot(place![0] - at[0], place![1] - at[1]) < LEAK_REACH * door,
  );
  if (leaks) return effect("rooms", "A space leaks to the outside through it, and so is no room.");
  const sides = around.sidesOf(line, gap!.depth);
  const [first, second] = sides
    .map(({ room }) => room)
    .sort((a, b) => (a?.number ?? Infinity) - (b?.number ?? Infinity));
  if (!first) return null;
  if (first === second) {
    const pieces = cutPolygon(
      first.polygon,
      [line, target, ...edges.map((edge) => around.lineOf(edge))],
      door,
    );
    const divides = pieces.filter((piece) => polygonArea(piece) > LEAST_ROOM * door ** 2).length > 1;
    return divides ? effect("rooms", `Closing this gap divides ${nameOf(first)} in two.`) : null;
  }
  if (sides.every(({ isBehindWall }) => !isBehindWall))
    return effect(
      "cells",
      second
        ? `Closing this gap separates ${nameOf(first)} from ${nameOf(second)}.`
        : `It leaves ${nameOf(first)} open.`,
    );
  const open = sides.find(({ room, isBehindWall }) => room && !isBehindWall)?.room;
  return open || isBreak ? effect("wall", `It opens a wall of ${nameOf(open ?? first)}.`) : null;
}

function nameOf({ name, number }: Room): string {
  return name ?? `room ${number}`;
}
