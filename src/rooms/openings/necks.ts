import { DisjointSets } from "../../arrangement/lists.js";
import { directionOf, lengthOf, type Line, middleOf } from "../../geometry/line.js";
import { type Point, step } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { NECKS, OPENINGS } from "../thresholds/index.js";
import { type Basin, findBasins, type Strait } from "./basins.js";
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
  const { basins, straits } = findBasins(walls, site.labels, door);
  const sets = new DisjointSets(basins.length);
  const met: Record<Meeting, Strait[]> = { join: [], wall: [], neck: [], glazed: [], leak: [] };
  const meet = (strait: Strait, decide: (narrow: Basin, wide: Basin) => Meeting): void => {
    const [a, b] = [sets.find(strait.between[0]), sets.find(strait.between[1])];
    if (a === b) return;
    const [wide, narrow] = basins[a].width >= basins[b].width ? [a, b] : [b, a];
    const meeting = decide(basins[narrow], basins[wide]);
    met[meeting].push(strait);
    if (meeting !== "join" && meeting !== "leak") return;
    sets.absorb(wide, narrow);
    basins[wide].area += basins[narrow].area;
    basins[wide].labels += basins[narrow].labels;
  };

  const index = new LineIndex(walls);
  for (const strait of straits.sort((a, b) => b.width - a.width)) {
    meet(strait, (narrow, wide) => {
      if (strait.width < OPENINGS.narrowest * door) return atCrack(strait, narrow, wide, index, door);
      return wide.width === Infinity
        ? atOutside(strait, narrow, site)
        : betweenRooms(strait, narrow, wide, site);
    });
  }
  for (const strait of met.glazed) {
    const least = Math.max(NECKS.leastArea * door ** 2, (lengthOf(strait) / NECKS.glazing.ofRoom) ** 2);
    meet(strait, ({ area }) => (area > least ? "neck" : "join"));
  }
  const necks = met.neck.filter(({ between: [a, b] }) => sets.find(a) !== sets.find(b));
  return { necks: necks.map((neck) => closureOf(neck, door)), leaks: met.leak };
}

function isConstriction({ width }: Strait, basin: Basin, door: number): boolean {
  return basin.area >= NECKS.leastArea * door ** 2 && width <= NECKS.share * basin.width;
}

/** Points along a wall are closer than anyone can pass, so only such short straits can lie on one or cross it. */
function atCrack(strait: Strait, narrow: Basin, wide: Basin, walls: LineIndex<Line>, door: number): Meeting {
  const isOnWall = walls.nearest(middleOf(strait), NECKS.onWall * lengthOf(strait)) !== undefined;
  if (isOnWall || walls.crossings(strait).some(({ share }) => Math.min(share, 1 - share) > NECKS.onWall))
    return "wall";
  const isRoom = narrow.width > NECKS.narrowestRoom * door && isConstriction(strait, narrow, door);
  return wide.width === Infinity && isRoom && lengthOf(strait) < OPENINGS.narrowest * door ? "neck" : "join";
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
