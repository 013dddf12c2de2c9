import RBush, { type BBox } from "rbush";
import type { Point } from "../src/geometry/point.js";
import type { Theme } from "./theme.js";

/** Writes labels on a canvas, leaving out any that would overlap an earlier one. */
export class Lettering {
  private readonly taken = new RBush<BBox>();

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly theme: Theme,
  ) {}

  /** Centres the lines on a pixel, if they are free to go there and no wider than `mostWidth`. */
  write(
    lines: readonly string[],
    [x, y]: Point,
    size: number,
    mostWidth = Infinity,
    colour = this.theme.colours.text,
  ): boolean {
    const { context, theme } = this;
    context.font = `${size}px ${theme.font}`;
    const width = Math.max(...lines.map((line) => context.measureText(line).width));
    const step = 1.2 * size;
    const [reachX, reachY] = [width / 2 + 2, (step * lines.length) / 2];
    const box = { minX: x - reachX, maxX: x + reachX, minY: y - reachY, maxY: y + reachY };
    if (width > mostWidth || this.taken.collides(box)) return false;
    this.taken.insert(box);

    Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
    Object.assign(context, { fillStyle: colour, strokeStyle: theme.colours.paper });
    context.setLineDash([]);
    lines.forEach((line, i) => {
      context.globalAlpha = 0.55;
      context.strokeText(line, x, box.minY + step * (i + 0.5));
      context.globalAlpha = 1;
      context.fillText(line, x, box.minY + step * (i + 0.5));
    });
    return true;
  }
}
