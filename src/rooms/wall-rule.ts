import { sum } from "../collections.js";
import { distanceTo } from "../geometry/line.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import type { Drawing, Shape } from "../svg/drawing.js";
import { SIGHT } from "./thresholds/index.js";

/** The user's word on all lines that are painted alike. Colours are `#rrggbb`, or null for none. */
export interface WallRule {
  readonly isWall: boolean;
  readonly stroke: string | null;
  readonly fill: string | null;
  /** In user units. Without it, any width. */
  readonly strokeWidth?: number;
  readonly dashed?: boolean;
  /** Only the lines in this layer, group or class. */
  readonly layer?: string;
}

export function ruleCovers(rule: WallRule, shape: Shape): boolean {
  const { strokeWidth = shape.strokeWidth, dashed = shape.dashed, layer } = rule;
  const [thinner, thicker] = [
    Math.min(strokeWidth, shape.strokeWidth),
    Math.max(strokeWidth, shape.strokeWidth),
  ];
  return (
    rule.stroke === shape.stroke &&
    rule.fill === shape.fill &&
    dashed === shape.dashed &&
    thicker <= SIGHT.alikeWidths * thinner &&
    (layer === undefined || shape.names.includes(layer))
  );
}

/** The rule for lines like the one nearest to a point. Where one pen draws nearly all, the line's layer narrows it. */
export function ruleAt(drawing: Drawing, point: Point, isWall: boolean): WallRule | undefined {
  const shape = shapeNearest(drawing, point);
  if (!shape) return undefined;
  const { stroke, fill, strokeWidth, dashed, names } = shape;
  const rule: WallRule =
    stroke === null
      ? { isWall, stroke, fill }
      : { isWall, stroke, fill, strokeWidth: Number(strokeWidth.toPrecision(4)), dashed };
  const covered = sum(drawing.shapes, (it) => (ruleCovers(rule, it) ? it.endSegment - it.firstSegment : 0));
  if (covered < SIGHT.onePen * drawing.segmentFlags.length) return rule;
  const layer = names.find((name) =>
    drawing.layers.some((it) => it.name === name && it.kind !== "stroke" && it.segments < covered),
  );
  return layer === undefined ? rule : { ...rule, layer };
}

/** Of lines that are equally near, the one on top. A wide stroke is as near as its edge. */
function shapeNearest({ shapes, segments }: Drawing, point: Point): Shape | undefined {
  let nearest: Shape | undefined;
  let least = Infinity;
  for (const shape of shapes) {
    for (let segment = shape.firstSegment; segment < shape.endSegment; segment++) {
      const line = { from: vertexPoint(segments, 2 * segment), to: vertexPoint(segments, 2 * segment + 1) };
      const away = Math.max(0, distanceTo(line, point) - (shape.stroke === null ? 0 : shape.strokeWidth / 2));
      if (away <= least) [nearest, least] = [shape, away];
    }
  }
  return nearest;
}
