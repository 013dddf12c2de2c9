// Tells apart the floors that lie side by side on one sheet, and finds their captions.
import Flatbush from "flatbush";
import { DisjointSets } from "../../arrangement/lists.js";
import { best, groupBy, quantile, sum } from "../../collections.js";
import { type Bounds, boxAround, overlapOf } from "../../geometry/box.js";
import type { Point } from "../../geometry/point.js";
import { type Polygon, polygonArea } from "../../geometry/polygon.js";
import { namesFloor } from "../naming/label-words.js";
import type { Label } from "../naming/labels.js";
import type { Floor } from "../rooms.js";
import { SHEETS } from "../thresholds/index.js";

/** What is left at the end of a caption of its "Scale 1:100". */
const SCALE_WORD = /[\s,–-]+(?:scale|ma(?:ß|ss)stab|[ée]chelle|escala|scala|M)$/i;

/** Rooms that hang together. */
interface Block {
  readonly rooms: readonly number[];
  readonly box: Bounds;
  readonly area: number;
}

/** `buildings` are equal for rooms that line work joins. `labels` are by room, and `undefined` for the outdoors. A sheet of one floor gives none. */
export function findFloors(
  polygons: readonly Polygon[],
  buildings: readonly (number | undefined)[],
  labels: ReadonlyMap<number | undefined, readonly Label[]>,
  door: number,
): Floor[] {
  const blocks = findBlocks(polygons, buildings, door);
  if (blocks.length < 2 || blocks.length > SHEETS.most) return [];
  const main = best(blocks, ({ area }) => area)!;
  const captions = assignCaptions(blocks, captionsAmong(labels));
  const isWorded = (block: Block): boolean => namesFloor(captions.get(block)?.name ?? "");
  // One caption may be the title of the whole sheet, whose blocks are then the wings of one floor.
  const areCaptioned = blocks.filter(isWorded).length > 1;
  const isFloor = (block: Block): boolean => {
    const share = block.area / main.area;
    if (block === main || (areCaptioned && captions.has(block) && share > SHEETS.leastShare.captioned))
      return true;
    const isLarge = block.rooms.length > 1 && share > SHEETS.leastShare.other;
    return isLarge && couldStack(block.box, main.box);
  };
  const floors = blocks.filter(isFloor);
  if (floors.length < 2) return [];

  const members = groupBy(blocks, (block) =>
    isFloor(block) ? block : best(floors, ({ box }) => -gapBetween(box, block.box))!,
  );
  const names = floors.map(
    (floor, i) => captions.get(floor)?.name.replace(SCALE_WORD, "") || `Floor ${i + 1}`,
  );
  return floors.map((floor, i) => {
    const earlier = names.slice(0, i).filter((name) => name === names[i]).length;
    const rooms = members.get(floor)!.flatMap((block) => block.rooms.map((room) => room + 1));
    return {
      name: earlier > 0 ? `${names[i]} (${earlier + 1})` : names[i],
      rooms: rooms.sort((a, b) => a - b),
    };
  });
}

/** Floors of one building lie apart on a sheet, and have much the same outline. */
function couldStack(a: Bounds, b: Bounds): boolean {
  const atOrigin = ({ minX, minY, maxX, maxY }: Bounds): Bounds => ({
    minX: 0,
    minY: 0,
    maxX: maxX - minX,
    maxY: maxY - minY,
  });
  const areInLine = (a.minX < b.maxX && b.minX < a.maxX) || (a.minY < b.maxY && b.minY < a.maxY);
  return areInLine && gapBetween(a, b) > 0 && overlapOf(atOrigin(a), atOrigin(b)) > SHEETS.alikeOutline;
}

function findBlocks(
  polygons: readonly Polygon[],
  buildings: readonly (number | undefined)[],
  door: number,
): Block[] {
  if (polygons.length < 2) return [];
  const boxes = polygons.map(([outline]) => boxAround(outline, (SHEETS.leastGap * door) / 2));
  const index = new Flatbush(boxes.length);
  for (const { minX, minY, maxX, maxY } of boxes) index.add(minX, minY, maxX, maxY);
  index.finish();
  const sets = new DisjointSets(boxes.length);
  const firstOf = new Map<number | undefined, number>();
  boxes.forEach(({ minX, minY, maxX, maxY }, i) => {
    for (const other of index.search(minX, minY, maxX, maxY)) sets.join(i, other);
    if (buildings[i] !== undefined && firstOf.has(buildings[i])) sets.join(i, firstOf.get(buildings[i])!);
    else firstOf.set(buildings[i], i);
  });
  return [...groupBy(boxes.keys(), (i) => sets.find(i)).values()].map((rooms) => ({
    rooms,
    box: boxAround(rooms.flatMap((i) => polygons[i][0])),
    area: sum(rooms, (i) => polygonArea(polygons[i])),
  }));
}

/** Those that speak of a floor, and others of their size. With none, the largest, if it outranks the rooms' labels. */
function captionsAmong(byRoom: ReadonlyMap<number | undefined, readonly Label[]>): Label[] {
  // A colon parts a field of a title block from its value.
  const labels = (byRoom.get(undefined) ?? []).filter(({ name }) => !name.includes(":"));
  const inRooms = [...byRoom].flatMap(([room, own]) =>
    room === undefined ? [] : own.map(({ size }) => size),
  );
  const largest = best(labels, ({ size }) => size)?.size ?? 0;
  const plain = largest > (quantile(inRooms, 0.5) ?? Infinity) ? [largest] : [];
  const worded = labels.filter(({ name }) => namesFloor(name));
  const sizes = worded.length > 0 ? worded.map(({ size }) => size) : plain;
  const isAlike = ({ size, name }: Label): boolean =>
    /\p{L}{2}/u.test(name) && sizes.some((it) => Math.abs(size / it - 1) < SHEETS.sizeSlack);
  return [...new Set([...worded, ...labels.filter(isAlike)])].slice(0, SHEETS.mostCaptions);
}

/** A caption between two floors could be either's. A sheet has them all on one side, so each side is tried. */
function assignCaptions(blocks: readonly Block[], captions: readonly Label[]): Map<Block, Label> {
  const sides: ((box: Bounds, at: Point) => boolean)[] = [
    ({ minY, maxY }, [, y]) => y > (minY + maxY) / 2,
    ({ minY, maxY }, [, y]) => y < (minY + maxY) / 2,
    () => true,
  ];
  const tries = sides.map((isOnSide, side) => {
    const pairs = blocks.flatMap((block) =>
      captions.flatMap((caption) => {
        const { box } = block;
        const gap = gapBetween(box, boxAround([caption.at]));
        const isNear = gap < SHEETS.captionReach * Math.max(box.maxX - box.minX, box.maxY - box.minY);
        return isNear && isOnSide(box, caption.at)
          ? { block, caption, gap, isWorded: namesFloor(caption.name) }
          : [];
      }),
    );
    const [assigned, taken] = [new Map<Block, Label>(), new Set<Label>()];
    let gaps = 0;
    for (const { block, caption, gap } of pairs.sort(
      (a, b) => Number(b.isWorded) - Number(a.isWorded) || a.gap - b.gap,
    )) {
      if (assigned.has(block) || taken.has(caption)) continue;
      assigned.set(block, caption);
      taken.add(caption);
      gaps += gap;
    }
    return { assigned, gaps, isMixed: side === sides.length - 1 };
  });
  tries.sort(
    (a, b) => b.assigned.size - a.assigned.size || Number(a.isMixed) - Number(b.isMixed) || a.gaps - b.gaps,
  );
  return tries[0].assigned;
}

function gapBetween(a: Bounds, b: Bounds): number {
  return Math.hypot(
    Math.max(0, a.minX - b.maxX, b.minX - a.maxX),
    Math.max(0, a.minY - b.maxY, b.minY - a.maxY),
  );
}
