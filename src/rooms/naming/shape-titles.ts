// Names for rooms that have no text, from the shapes that cover them.
import { groupBy, sum } from "../../collections.js";
import { boxAround } from "../../geometry/box.js";
import { between, type Point, vertexPoint } from "../../geometry/point.js";
import { type Polygon, polygonArea } from "../../geometry/polygon.js";
import { wordSet, wordsOf } from "../../notation/plain-text.js";
import { type Drawing, SegmentFlag, type Shape } from "../../svg/drawing.js";
import { combinePolygons, createPolygonFinder } from "../room-shapes.js";
import { meaningOf } from "../sight/vocabulary.js";
import { TITLES } from "../thresholds/index.js";
import { isRoomNumber, withoutMeasures } from "./label-wording.js";
import { namesFurniture } from "./label-words.js";

/** What programs call a shape, and words that say no more. */
const EMPTY_WORDS =
  wordSet(`svg g use path rect rectangle rechteck square polygon polyline poly line circle ellipse oval
  shape form vector group groupe gruppe layer ebene calque capa livello sheet page frame artboard combined union subtract
  compound copy of clip mask fill stroke bg background outline element object item node cell surface image xmlid id
  untitled undefined default new base main plan floorplan floor level ground first second area zone region space overlay
  trace pfad tracciato room rooms raum ifc product hatch`);
/** What dashboards and maps put around a room's name in an id. */
const AFFIXES =
  /^(?:\w+\.(?=\p{L})|(?:area|zone|room|space)[-_:](?=\p{L}{2}))|[-_.](?:area|zone|overlay|bg|background|floor|shape|fill|lights?)$/giu;

/** For each room, the title of a shape that has about its outline, or else that of the group that holds just this one. */
export function findShapeTitles(drawing: Drawing, rooms: readonly Polygon[]): Map<number, string> {
  const names = new Map<string | null, string | null>([[null, null]]);
  const nameIn = (title: string | null): string | null => {
    if (!names.has(title)) names.set(title, tidyTitle(title!));
    return names.get(title)!;
  };
  const groupName = ({ group }: Shape): string | null =>
    group > 0 ? nameIn(drawing.groups[group].title) : null;
  const titled = drawing.shapes.filter((shape) => {
    const sides = shape.endSegment - shape.firstSegment;
    return sides >= 3 && sides <= TITLES.mostSides && (nameIn(shape.title) ?? groupName(shape)) !== null;
  });
  if (titled.length === 0) return new Map();

  const find = createPolygonFinder(rooms);
  const covers = titled.flatMap((shape) => {
    const outline = outlineOf(shape, drawing);
    const room = [...new Set(probesIn(outline).map(find))].find(
      (it) => it !== undefined && fits(outline, rooms[it]),
    );
    return room === undefined ? [] : { shape, room };
  });
  const byGroup = groupBy(covers, ({ shape }) => shape.group);
  const isAlone = ({ group }: Shape): boolean =>
    new Set(byGroup.get(group)!.map(({ room }) => room)).size === 1;
  return new Map([
    ...covers.flatMap(({ shape, room }) =>
      groupName(shape) && isAlone(shape) ? [[room, groupName(shape)!] as const] : [],
    ),
    ...covers.flatMap(({ shape, room }) =>
      nameIn(shape.title) ? [[room, nameIn(shape.title)!] as const] : [],
    ),
  ]);
}

/** "living room" for `area.living_room`. Null for `rect4127`, `Layer 1`, a random id, or the name of a wall. */
function tidyTitle(title: string): string | null {
  const name = withoutMeasures(title.replace(AFFIXES, "").replace(/_+|(?<=\p{Ll})-(?=[\p{Ll}\d])/gu, " "));
  if (/^(?:room|raum) ?\d{3,4}\p{L}?$/iu.test(name)) return name;
  const telling = wordsOf(name).filter((word) => !EMPTY_WORDS.has(word));
  const isRandom = /[\da-f]{8}|\b\d[a-f]{3}\b|\d\p{L}+\d.*\p{L}|\S{25}/iu.test(name) && /\d/.test(name);
  if (isRandom || meaningOf(name) !== null || namesFurniture(name)) return null;
  const isNumber = isRoomNumber(name) && /^\p{Lu}{0,2}[-.]?\d[\d.]{2,3}\p{Lu}?$/u.test(name);
  return isNumber || telling.some((word) => !/^[a-z]{1,2}$/.test(word) || word === "wc") ? name : null;
}

/** Its first subpath. */
function outlineOf({ firstSegment, endSegment }: Shape, { segments, segmentFlags }: Drawing): Point[] {
  const ring = [vertexPoint(segments, 2 * firstSegment)];
  for (
    let i = firstSegment;
    i < endSegment && (i === firstSegment || !(segmentFlags[i] & SegmentFlag.startsRun));
    i++
  )
    ring.push(vertexPoint(segments, 2 * i + 1));
  return ring;
}

/** The middle of a shape's box may lie outside an L. */
function probesIn(ring: readonly Point[]): Point[] {
  const { minX, minY, maxX, maxY } = boxAround(ring);
  const middle = between([minX, minY], [maxX, maxY]);
  return [
    middle,
    ...ring.slice(0, TITLES.mostProbes).map((corner) => between(corner, middle, TITLES.probeInset)),
  ];
}

function fits(outline: readonly Point[], room: Polygon): boolean {
  const [own, area] = [Math.abs(polygonArea([outline])), polygonArea(room)];
  if (Math.min(own / area, area / own) < TITLES.overlap) return false;
  const shared = sum(combinePolygons("intersection", [[outline]], [room]), polygonArea);
  return shared > TITLES.overlap * (own + area - shared);
}
