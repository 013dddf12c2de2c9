import { DisjointSets } from "../../arrangement/lists.js";
import {
  crossingShare,
  directionOf,
  distanceTo,
  lengthOf,
  type Line,
  middleOf,
} from "../../geometry/line.js";
import { type Point, step } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { NECKS, OPENINGS } from "../thresholds/index.js";
import { type Basin, Basins, type Strait } from "./basins.js";
import type { Opening } from "./opening.js";

export interface NeckSite {
  readonly door: number;
  readonly labels: readonly Point[];
  readonly drawsDoors: boolean;
  /** Whether furniture may be among the walls, as when one pen draws everything. */
  readonly hasFurniture: boolean;
  readonly isLined: (line: Line) => boolean;
  readonly isOnColumn: (point: Point) => boolean;
}

/** What happens where two basins meet. A `glazed` strait waits until the basin behind it has its full size. */
type Meeting = "join" | "wall" | "neck" | "glazed" | "leak";

/**
 * Finds the doorways and broken windows that no wall's end points across.
 *
 * A disk that shrinks can pass ever more sides of the floor's triangles, so basins grow and meet.
 * Where two meet at a strait much narrower than both, they stay apart, and the strait is a neck.
 *
 *     +---------+
 *     |  basin   \\  strait
 *     +-----------+       basin
 */
export function findNecks(walls: readonly Line[], site: NeckSite): { necks: Opening[]; leaks: Line[] } {
  const { door } = site;
  const basins = new Basins(walls, site.labels, door);
  const { widths, areas, labels } = basins;
  const sets = new DisjointSets(widths.length);
  const met: Record<Exclude<Meeting, "join" | "wall">, Strait[]> = { neck: [], glazed: [], leak: [] };
  const isShut = (half: number): boolean => sets.find(basins.before(half)) !== sets.find(basins.beyond(half));
  function meet(strait: Strait, decide: (strait: Strait, narrow: Basin, wide: Basin) => Meeting): void {
    const a = sets.find(basins.before(strait.half));
    const b = sets.find(basins.beyond(strait.half));
    if (a === b) return;
    const wide = widths[a] >= widths[b] ? a : b;
    const narrow = a + b - wide;
    const meeting = decide(strait, basins.basin(narrow), basins.basin(wide));
    if (meeting !== "join" && meeting !== "wall") met[meeting].push(strait);
    if (meeting !== "join" && meeting !== "leak") return;
    sets.absorb(wide, narrow);
    areas[wide] += areas[narrow];
    labels[wide] += labels[narrow];
  }

  const index = new LineIndex(walls);
  function decide(strait: Strait, narrow: Basin, wide: Basin): Meeting {
    if (strait.width < OPENINGS.narrowest * door) return atCrack(strait, narrow, wide, index, door);
    return wide.width === Infinity
      ? atOutside(strait, narrow, site)
      : betweenRooms(strait, narrow, wide, site);
  }
  for (const half of basins.sortStraits()) {
    if (!isShut(half)) continue;
    if (basins.straitWidths[half] >= OPENINGS.narrowest * door || !basins.isAlongWall(half))
      meet(basins.strait(half), decide);
  }
  for (const strait of met.glazed) {
    const least = Math.max(NECKS.leastArea * door ** 2, (lengthOf(strait) / NECKS.glazing.ofRoom) ** 2);
    meet(strait, (_, { area }) => (area > least ? "neck" : "join"));
  }
  const necks = met.neck.filter(({ half }) => isShut(half));
  return { necks: necks.map((neck) => closureOf(neck, door)), leaks: met.leak };
}

function isConstriction({ width }: Strait, basin: Basin, door: number): boolean {
  return basin.area >= NECKS.leastArea * door ** 2 && width <= NECKS.share * basin.width;
}

/** Points along a wall are closer than anyone can pass, so only such short straits can lie on one or cross it. */
function atCrack(strait: Strait, narrow: Basin, wide: Basin, walls: LineIndex<Line>, door: number): Meeting {
  if (isBlocked(strait, walls)) return "wall";
  const isRoom = narrow.width > NECKS.narrowestRoom * door && isConstriction(strait, narrow, door);
  return wide.width === Infinity && isRoom && lengthOf(strait) < OPENINGS.narrowest * door ? "neck" : "join";
}

function isBlocked(strait: Line, walls: LineIndex<Line>): boolean {
  const middle = middleOf(strait);
  const reach = NECKS.onWall * lengthOf(strait);
  for (const wall of walls.around(strait, reach)) {
    const share = crossingShare(strait, wall) ?? 0;
    if (Math.min(share, 1 - share) > NECKS.onWall || distanceTo(wall, middle) <= reach) return true;
  }
  return false;
}

function atOutside(strait: Strait, basin: Basin, { door, isLined }: NeckSite): Meeting {
  const length = lengthOf(strait);
  if (length > door && length < NECKS.glazing.widest * door && isLined(strait)) return "glazed";
  const share = strait.width / basin.width;
  const { outside } = NECKS;
  const isMouth = strait.width < outside.widest * door && (basin.labels > 0 || share < outside.share);
  if (isMouth && isConstriction(strait, basin, door)) return "neck";
  return basin.area > outside.leakArea * door ** 2 && share < (basin.labels > 0 ? 1 : outside.leakShare)
    ? "leak"
    : "join";
}

function betweenRooms(
  strait: Strait,
  narrow: Basin,
  wide: Basin,
  { door, drawsDoors, hasFurniture, isOnColumn }: NeckSite,
): Meeting {
  const isLabelled = narrow.labels > 0 && wide.labels > 0;
  const { widest, shareOfWider } = NECKS[isLabelled ? "labelled" : "unlabelled"];
  const isDoorSized = strait.width <= (drawsDoors ? NECKS.widestAmongDoors : widest) * door;
  const areRooms = isLabelled || (!hasFurniture && narrow.width > NECKS.narrowestRoom * door);
  return areRooms &&
    isDoorSized &&
    strait.width < shareOfWider * wide.width &&
    isConstriction(strait, narrow, door) &&
    ![strait.from, strait.to].some(isOnColumn)
    ? "neck"
    : "join";
}

/** The walls' outlines were smoothed, so ties reach a little further, into the true ones. */
function closureOf({ from, to }: Line, door: number): Opening {
  const [length, along] = [lengthOf({ from, to }) / door, directionOf({ from, to })];
  const ties = [from, to].map((end, i) => ({
    from: end,
    to: step(end, along, (2 * i - 1) * NECKS.tie * door),
  }));
  return {
    from,
    to,
    depth: 0,
    ties,
    kind: length > OPENINGS.widest.faced ? "wide" : length < OPENINGS.narrowest ? "crack" : "gap",
  };
}
