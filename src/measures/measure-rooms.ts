import { titleOf } from "../rooms/results/doubts.js";
import type { Doubt, Room, Rooms } from "../rooms/rooms.js";
import { formatArea, type Scale } from "./format.js";

/** A printed area is clearly another when it differs by this share, and by this many square metres. */
const CLEAR_DIFFERENCE = { share: 0.05, squareMetres: 0.5 };

/** Gives rooms their real measures, and doubts those whose printed area is clearly another. */
export function measureRooms(found: Rooms, scale: Scale): Rooms {
  const { metresPerUnit } = scale;
  if (metresPerUnit === null) return found;
  if (!(metresPerUnit > 0 && Number.isFinite(metresPerUnit)))
    throw new RangeError(`Expected metresPerUnit to be a finite number above 0, but it is ${metresPerUnit}.`);
  const rooms = found.rooms.map((room) => ({
    ...room,
    squareMetres: room.area * metresPerUnit ** 2,
    perimeterMetres: room.perimeter * metresPerUnit,
  }));
  // A confidence of 1 means that the user has vouched for the room.
  const doubts = rooms
    .filter((room) => differsFromPrint(room) && room.confidence < 1)
    .map((room): Doubt => ({
      code: "printed-area",
      message: `${titleOf(room)} measures ${formatArea(room.area, scale)}, but the drawing says ${formatPrintedArea(room, scale)}.`,
      at: room.label,
      room: room.number,
    }));
  return { ...found, rooms, metresPerUnit, doubts: [...found.doubts, ...doubts] };
}

export function differsFromPrint({ squareMetres, printedSquareMetres }: Room): boolean {
  if (squareMetres === null || printedSquareMetres === null) return false;
  const difference = Math.abs(squareMetres - printedSquareMetres);
  return (
    difference > CLEAR_DIFFERENCE.squareMetres && difference > CLEAR_DIFFERENCE.share * printedSquareMetres
  );
}

export function formatPrintedArea({ printedSquareMetres }: Room, { units }: Scale): string {
  return formatArea(printedSquareMetres!, { metresPerUnit: 1, units });
}
