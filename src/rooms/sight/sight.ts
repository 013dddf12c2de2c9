import { type Bulk, findBulk } from "../../svg/bulk.js";
import type { Drawing } from "../../svg/drawing.js";
import { guessRoomWidth } from "../measuring/room-width.js";
import { checkLimit } from "../room-limits.js";
import { SIGHT } from "../thresholds/index.js";
import { ruleCovers, type WallRule } from "../wall-rule.js";
import { traitsOf } from "./figure-traits.js";
import { type Figure, isClosed, mayBeWall, strokesOf } from "./figure.js";
import { removeHidden } from "./paint-order.js";
import { readFigures } from "./read-figures.js";
import { joinTriangles } from "./triangle-meshes.js";

/** The drawing as a person sees it. */
export interface Sight {
  readonly drawing: Drawing;
  readonly bulk: Bulk;
  /** What shows, in painting order. */
  readonly figures: readonly Figure[];
  /** Letters, icons and dots. They are most of the segments of many a plan, so nothing looks at them again. */
  readonly ornaments: readonly Figure[];
  /** The figures that the user says are walls. */
  readonly declared: ReadonlySet<Figure>;
  /** About the width of an ordinary room: the unit of length until there is a door width. */
  readonly grain: number;
}

export function seeDrawing(drawing: Drawing, rules: readonly WallRule[]): Sight {
  const bulk = findBulk(drawing);
  const drawn = joinTriangles(readFigures(drawing, bulk));
  const ruleFor = ({ shape }: Figure): WallRule | undefined =>
    rules.findLast((rule) => ruleCovers(rule, shape));
  for (const figure of drawn) {
    const rule = ruleFor(figure);
    if (rule) for (const stroke of strokesOf([figure])) stroke.meaning = rule.isWall ? "wall" : "detail";
  }
  const grain = measureGrain(drawn, bulk);
  const ornaments = new Set(drawn.filter((figure) => isOrnament(figure, grain)));
  const figures = removeHidden(
    drawn.filter((figure) => !ornaments.has(figure)),
    grain,
  );
  const declared = new Set(figures.filter((figure) => ruleFor(figure)?.isWall));
  return { drawing, bulk, figures, ornaments: [...ornaments], declared, grain };
}

function measureGrain(figures: readonly Figure[], { radius }: Bulk): number {
  const isPlain = (figure: Figure): boolean =>
    !figure.shape.lettering &&
    (traitsOf(figure).curliness < SIGHT.plainCurliness || traitsOf(figure).size > SIGHT.largeShare * radius);
  const strokes = strokesOf(figures.filter(isPlain)).filter(mayBeWall);
  checkLimit("segments", strokes.length);
  return guessRoomWidth(strokes) ?? (radius || 1);
}

function isOrnament(figure: Figure, grain: number): boolean {
  const { size, turns, curliness, strokes } = traitsOf(figure);
  const [[{ meaning }]] = figure.runs;
  // Some converters draw the cap of every line as a dot.
  if (figure.shape.lettering || (size < SIGHT.dot * grain && isClosed(figure.runs[0]))) return true;
  const { ornament } = SIGHT;
  const isIntricate = turns > ornament.turns && curliness > ornament.curliness && strokes >= ornament.strokes;
  return isIntricate && size < ornament.size * grain && meaning !== "door" && meaning !== "wall";
}
