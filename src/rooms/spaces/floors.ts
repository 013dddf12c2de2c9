import { best, groupBy, sum } from "../collections.js";
import { CellKind } from "../walls/fabric.js";
import { across, type Contact, type Space, type Spaces } from "./spaces.js";

// Lengths are in door widths, and areas in their squares.

/** A space that is this large and this wide may be a room in its own right, and not a piece of furniture. */
const ROOMY = { area: 3.5, width: 1.15 };
/** Beds, tables and rugs are smaller than this. */
const FURNITURE_AREA = 8;
/** Rows of seats are narrower than this. */
const TIER = 1.45;
/** The thickest unfilled wall, where walls have two faces and where they are single lines. */
const THICKEST_WALL = { double: 1.1, single: 0.6 };

/** How a plan is drawn, which decides what a single line between two cells means. */
export interface Style {
  /** Whether walls are mostly single lines. */
  readonly isSingle: boolean;
  /** Whether most rooms have a way in, so that a space without one is no room. */
  readonly showsDoors: boolean;
}

export function isEntered(space: Space): boolean {
  return space.doors + space.gaps > 0;
}

export function isRoomy({ area, width }: Space, door: number): boolean {
  return area >= ROOMY.area * door ** 2 && width >= ROOMY.width * door;
}

export function judgeStyle(spaces: Spaces): Style {
  const { fabric, contacts } = spaces;
  const { kinds, door, outside } = fabric;
  const roomy = spaces.all().filter((space) => isRoomy(space, door));
  const isRoomCell = (cell: number): boolean => cell !== outside && kinds[cell] === CellKind.open;
  let [single, double] = [0, 0];
  for (const { cells, length, light, closed } of contacts) {
    const rooms = cells.filter(isRoomCell).length;
    const isWall = cells.some((cell) => kinds[cell] === CellKind.thin || kinds[cell] === CellKind.solid);
    if (rooms === 1 && isWall) double += length - closed;
    else single += rooms * (length - closed - light);
  }
  const showsDoors =
    sum(roomy.filter(isEntered), ({ area }) => Math.sqrt(area)) >
    sum(roomy, ({ area }) => Math.sqrt(area)) * 0.45;
  return { isSingle: single > 2 * double, showsDoors };
}

/** Takes for walls the narrow cells that have wide spaces, or the outside, right up against both their faces. */
export function findThickWalls(spaces: Spaces, style: Style): void {
  const { kinds, widths, perimeters, door, outside } = spaces.fabric;
  const widest = THICKEST_WALL[style.isSingle ? "single" : "double"] * door;
  const isWide = (cell: number): boolean =>
    cell === outside ||
    (kinds[cell] === CellKind.open && widths[cell] > Math.max(widest, TIER * door * Number(!style.isSingle)));
  for (const space of spaces.all()) {
    const cell = space.id;
    if (style.isSingle && kinds[cell] === CellKind.hairline) spaces.isFloor[cell] = 0;
    if (kinds[cell] !== CellKind.open || space.width > widest || isEntered(space) || space.labels > 0)
      continue;
    const faces = spaces.around[cell]
      .filter((it) => isWide(across(it, cell)))
      .map(({ length, light }) => length - light);
    const total = sum(faces, (length) => length);
    if (total < 0.55 * perimeters[cell] || best(faces, (length) => length)! > 0.7 * total) continue;
    spaces.isFloor[cell] = 0;
    kinds[cell] = CellKind.thin;
  }
}

/** Joins cells of floor across the single lines that are not walls, the most enveloped first. */
export function joinFloors(spaces: Spaces, style: Style): void {
  const { perimeters, outside } = spaces.fabric;
  const tiers = findTiers(spaces, style);
  const embrace = ({ cells, length, light }: Contact): number =>
    (length + light) / Math.min(perimeters[cells[0]], perimeters[cells[1]]);
  const open = spaces.contacts.filter(
    ({ cells, length, closed }) =>
      cells.every((cell) => spaces.isFloor[cell] && cell !== outside) && closed < length / 2,
  );
  for (const contact of open.sort((a, b) => embrace(b) - embrace(a))) {
    const [a, b] = contact.cells;
    if (!isDivider(contact, spaces, style, tiers)) spaces.join(a, b);
  }
}

/** Whether a single line between two spaces is a wall. */
function isDivider(contact: Contact, spaces: Spaces, style: Style, tiers: Uint8Array): boolean {
  const { door, perimeters } = spaces.fabric;
  const pair = contact.cells.map((cell) => spaces.of(cell));
  const [lesser] = pair.toSorted((a, b) => a.area - b.area);
  const isLight = contact.light > contact.length / 2;
  const areRoomy = pair.every((space) => isRoomy(space, door));
  if (areRoomy && pair.every((space) => space.labels > 0)) return true;
  if (contact.cells.some((cell) => tiers[cell])) return false;
  if (areRoomy && pair.every(isEntered)) return true;

  const isSmall = lesser.area < FURNITURE_AREA * door ** 2;
  const shared = contact.length / perimeters[lesser.id];
  if (!style.isSingle || isLight) return !style.showsDoors && areRoomy && !isSmall && shared < 0.9;
  if (isEntered(lesser) || lesser.labels > 0 || !isSmall) return true;
  return shared < (style.showsDoors ? 0.42 : 0.9);
}

/** 1 for each long, narrow cell that lies alongside another: seating tiers and wide steps. */
function findTiers(spaces: Spaces, style: Style): Uint8Array {
  const { kinds, widths, perimeters, door } = spaces.fabric;
  const tiers = new Uint8Array(kinds.length);
  const isStrip = (cell: number): boolean =>
    spaces.isFloor[cell] === 1 &&
    kinds[cell] === CellKind.open &&
    widths[cell] < TIER * door &&
    perimeters[cell] > 7 * widths[cell];
  if (style.isSingle && !style.showsDoors) return tiers;
  for (const { cells, length, closed } of spaces.contacts) {
    const isAlongside = cells.every((cell) => isStrip(cell) && length - closed > 0.25 * perimeters[cell]);
    if (isAlongside) for (const cell of cells) tiers[cell] = 1;
  }
  return tiers;
}

/** The contacts that each space has with others, and with walls. */
export function contactsBySpace(spaces: Spaces): Map<Space, { contact: Contact; other: number }[]> {
  const sides = spaces.contacts.flatMap((contact) =>
    contact.cells
      .map((cell) => ({ contact, space: spaces.of(cell), other: across(contact, cell) }))
      .filter(({ space, other }) => spaces.isFloor[space.id] && space !== spaces.of(other)),
  );
  return groupBy(sides, ({ space }) => space);
}
