import { NONE } from "../../arrangement/index.js";
import { groupBy, sum } from "../../collections.js";
import { OUTSIDE } from "../thresholds/index.js";
import { CellKind } from "../walls/fabric.js";
import { contactsBySpace, isEntered, isRoomy, type WallStyle } from "./floors.js";
import type { Space, Spaces } from "./spaces.js";

/** Joins to the outside the page around the building, and what only lines mark off from it. */
export function findOutside(spaces: Spaces, style: WallStyle): void {
  const { outside, door } = spaces.fabric;
  for (const cell of findPages(spaces, style)) spaces.join(outside, cell);

  const contacts = contactsBySpace(spaces);
  const isExposed = (space: Space): boolean => {
    const sides = contacts.get(space) ?? [];
    const open = sides.filter(({ other }) => spaces.of(other) === spaces.outside);
    const isRoom = space.labels > 0 || isEntered(space) || !style.showsDoors;
    // Where walls are single lines, only a light pen shows that a line is none.
    const isWallLine = isRoom && (style.isSingle || (!style.showsDoors && isRoomy(space, door)));
    const exposed = sum(open, ({ contact }) =>
      isWallLine ? contact.light : contact.length - contact.closed,
    );
    const limit = OUTSIDE.exposed[space.labels > 0 && isEntered(space) ? "labelled" : "plain"];
    return exposed > limit * sum(sides, ({ contact }) => contact.length);
  };
  const queue = spaces.all();
  for (const space of queue) {
    if (spaces.of(space.id) !== space || !isExposed(space)) continue;
    spaces.join(outside, space.id);
    for (const { other } of contacts.get(space) ?? []) {
      if (spaces.isFloor[other] && spaces.of(other) !== spaces.outside) queue.push(spaces.of(other));
    }
  }
}

/**
 * The cells of frames and backgrounds, with their title blocks: line work that has no way in, and
 * holds as an island more rooms than it has itself, or the only walls.
 */
function findPages(spaces: Spaces, style: WallStyle): number[] {
  const { arrangement, kinds, door, perimeters } = spaces.fabric;
  const { cellCycles, cycleParents, cycleCells } = arrangement;
  const cells = groupBy(cellCycles.keys(), (cell) => cellCycles[cell]);
  const isRoomCell = (cell: number): boolean =>
    kinds[cell] === CellKind.open && isRoomy(spaces.of(cell), door);
  const isWallCell = (cell: number): boolean => kinds[cell] >= CellKind.thin;
  const own = Array.from(cycleParents, (_, cycle) => {
    const group = cells.get(cycle) ?? [];
    return {
      rooms: new Set(group.filter(isRoomCell).map((cell) => spaces.of(cell))).size,
      walls: sum(group.filter(isWallCell), (cell) => perimeters[cell]),
      isOpened: group.some((cell) => kinds[cell] === CellKind.opening) || spaces.openedCycles.has(cycle),
    };
  });
  const held = own.map(() => ({ rooms: 0, walls: 0, isOpened: false, isOnFloor: false }));
  for (let cycle = own.length - 1; cycle >= 0; cycle--) {
    const parent = held[cycleParents[cycle]];
    if (!parent) continue;
    const isFurniture =
      !own[cycle].isOpened &&
      own[cycle].rooms > 0 &&
      spaces.of(cells.get(cycle)![0]) === spaces.of(cycleCells[cycle]);
    parent.rooms += held[cycle].rooms + (isFurniture ? 0 : own[cycle].rooms);
    parent.isOnFloor ||= spaces.isFloor[cycleCells[cycle]] === 1 && held[cycle].rooms + own[cycle].rooms > 0;
    parent.walls += held[cycle].walls + own[cycle].walls;
    parent.isOpened ||= held[cycle].isOpened || own[cycle].isOpened;
  }

  const isPage = new Uint8Array(own.length);
  own.forEach(({ rooms, isOpened }, cycle) => {
    const isOutermost = cycleParents[cycle] === NONE || isPage[cycleParents[cycle]] === 1;
    const inner = held[cycle];
    // The outer face of an uncut wall is no page: nothing but that wall lies between it and the rooms.
    const isMargin = inner.isOnFloor || (rooms === 0 && inner.rooms > 1);
    const holdsPlan =
      inner.isOpened ||
      inner.rooms > rooms ||
      (inner.rooms > 0 && !style.isSingle && inner.walls > own[cycle].walls);
    if (isOutermost && isMargin && !isOpened && inner.rooms > 0 && holdsPlan) isPage[cycle] = 1;
  });
  return [...cellCycles.keys()].filter((cell) => isPage[cellCycles[cell]] && spaces.isFloor[cell]);
}
