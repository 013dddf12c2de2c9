import { quantile } from "../../collections.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, mayBeWall, strokesOf } from "../sight/figure.js";
import { MEASURING } from "../thresholds/index.js";
import { guessRoomWidth } from "./room-width.js";

/** A door width for a plan without door symbols, from the width of its rooms and the thickness of its main walls. */
export function guessDoorWidth(
  walls: readonly Figure[],
  mainPens: ReadonlySet<string>,
  grain: number,
): number {
  const room = guessRoomWidth(strokesOf(walls).filter(mayBeWall)) ?? grain;
  const lengths = new Map<number, number>();
  for (const figure of walls.filter(({ pen }) => mainPens.has(pen))) {
    const { thickness, length } = traitsOf(figure);
    const fill = thickness < MEASURING.thickestWall * room ? thickness : 0;
    const whole = fill + (figure.shape.stroke === null ? 0 : figure.shape.strokeWidth);
    lengths.set(whole, (lengths.get(whole) ?? 0) + length);
  }
  const thickness = quantile([...lengths.keys()], 0.5, (it) => lengths.get(it)!) ?? 0;
  const [byRooms, byWalls] = [room / MEASURING.doorsInRoom, MEASURING.wallsInDoor * thickness];
  return thickness > MEASURING.thinnestWall * room
    ? byRooms * (byWalls / byRooms) ** MEASURING.sayOfWalls
    : byRooms;
}
