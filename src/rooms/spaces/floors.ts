import { groupBy, sum } from "../../collections.js";
import { FLOORS } from "../thresholds/index.js";
import { CellKind } from "../walls/fabric.js";
import type { Partitions } from "./partitions.js";
import { across, type Contact, type Space, type Spaces } from "./spaces.js";

/** How a plan is drawn, which decides what a single line between two cells means. */
export interface WallStyle {
  /** Whether walls are mostly single lines. */
  readonly isSingle: boolean;
  /** Whether most rooms have a way in, so that a space without one is no room. */
  readonly showsDoors: boolean;
  /** Whether most rooms have a label, so that a space without one is in doubt. */
  readonly showsLabels: boolean;
}

export function isEntered(space: Space): boolean {
  return space.doors + space.gaps > 0;
}

export function isRoomy({ area, width }: Space, door: number): boolean {
  return area >= FLOORS.roomy.area * door ** 2 && width >= FLOORS.roomy.width * door;
}

export function judgeStyle(spaces: Spaces): WallStyle {
  const { fabric, contacts } = spaces;
  const { kinds, door, outside } = fabric;
  const roomy = spaces.all().filter((space) => isRoomy(space, door));
  const isWallCell = (cell: number): boolean =>
    kinds[cell] === CellKind.thin || kinds[cell] === CellKind.solid || fabric.isBand(cell);
  const isRoomCell = (cell: number): boolean =>
    cell !== outside && kinds[cell] === CellKind.open && !isWallCell(cell);
  let [single, double] = [0, 0];
  for (const { cells, length, light, closed } of contacts) {
    const rooms = cells.filter(isRoomCell).length;
    if (rooms === 1 && cells.some(isWallCell)) double += length - closed;
    else single += rooms * (length - closed - light);
  }
  const shareThat = (test: (space: Space) => boolean): number =>
    sum(roomy.filter(test), ({ area }) => Math.sqrt(area)) / sum(roomy, ({ area }) => Math.sqrt(area));
  return {
    isSingle: single > FLOORS.singleOverDouble * double,
    showsDoors: shareThat(isEntered) > FLOORS.enteredShare,
    showsLabels:
      roomy.length >= FLOORS.fewestLabelled && shareThat(({ labels }) => labels > 0) > FLOORS.labelledShare,
  };
}

/** Joins cells of floor across the single lines that are not walls, the most enveloped first. */
export function joinFloors(spaces: Spaces, style: WallStyle, walls: Partitions): void {
  const { perimeters, outside, door } = spaces.fabric;
  const embrace = ({ cells, length, light }: Contact): number =>
    (length + light) / Math.min(perimeters[cells[0]], perimeters[cells[1]]);
  const open = spaces.contacts.filter(
    ({ cells, length, closed }) =>
      cells.every((cell) => spaces.isFloor[cell] && cell !== outside) && closed < length / 2,
  );
  for (const contact of open) {
    const { cells } = contact;
    const isRoom = (cell: number): boolean => isKnownRoom(spaces.of(cell), door);
    if (cells.every(isRoom) && isDivider(contact, spaces, style)) walls.add(...cells);
  }
  for (const contact of open.sort((a, b) => embrace(b) - embrace(a))) {
    if (!isDivider(contact, spaces, style)) walls.joinUnlessParted(...contact.cells);
  }
}

function isKnownRoom(space: Space, door: number): boolean {
  return isRoomy(space, door) && (isEntered(space) || space.labels > 0);
}

/** Whether a single line between two spaces is a wall. */
function isDivider(contact: Contact, spaces: Spaces, style: WallStyle): boolean {
  const { door, perimeters } = spaces.fabric;
  const pair = contact.cells.map((cell) => spaces.of(cell));
  const [lesser] = pair.toSorted((a, b) => a.area - b.area);
  const isLight = contact.light > contact.length / 2;
  const areRoomy = pair.every((space) => isRoomy(space, door));
  if (areRoomy && pair.every((space) => space.labels > 0)) return true;
  if (
    areRoomy &&
    pair.every(isEntered) &&
    (style.isSingle || (!style.showsLabels && !isLight) || contact.closed > 0)
  )
    return true;

  const isSmall = lesser.area < FLOORS.furnitureArea * door ** 2;
  const shared = contact.length / perimeters[lesser.id];
  if (!style.isSingle || isLight)
    return !style.showsDoors && areRoomy && !isSmall && shared < FLOORS.enveloped.plain;
  if (isEntered(lesser) || lesser.labels > 0 || !isSmall) return true;
  return shared < FLOORS.enveloped[style.showsDoors ? "amongDoors" : "plain"];
}

/** The contacts that each space has with others, and with walls. */
export function contactsBySpace(spaces: Spaces): Map<Space, { contact: Contact; other: number }[]> {
  const sides: { contact: Contact; space: Space; other: number }[] = [];
  for (const contact of spaces.contacts) {
    for (const cell of contact.cells) {
      const space = spaces.of(cell);
      const other = across(contact, cell);
      if (spaces.isFloor[space.id] && space !== spaces.of(other)) sides.push({ contact, space, other });
    }
  }
  return groupBy(sides, ({ space }) => space);
}
