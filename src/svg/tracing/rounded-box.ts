import { addDecimals } from "./scan-numbers.js";
import type { PathSink } from "./path-data.js";

/** A rectangle with radii of 0, an ellipse with radii of half its size, or anything between. */
export function drawRoundedBox(
  pen: PathSink,
  left: number,
  top: number,
  width: number,
  height: number,
  radiusX: number,
  radiusY: number,
): void {
  const [rx, ry] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)];
  const [right, bottom] = [addDecimals(left, width), addDecimals(top, height)];
  // Where the straight sides start and end.
  const [x1, y1] = [addDecimals(left, rx), addDecimals(top, ry)];
  const x2 = 2 * rx === width ? x1 : addDecimals(right, -rx);
  const y2 = 2 * ry === height ? y1 : addDecimals(bottom, -ry);
  const side = (x: number, y: number, cornerX: number, cornerY: number): void => {
    pen.lineTo(x, y);
    if (rx > 0) pen.arcTo(rx, ry, 0, false, true, cornerX, cornerY);
  };
  pen.moveTo(x1, top);
  side(x2, top, right, y1);
  side(right, y2, x2, bottom);
  side(x1, bottom, left, y2);
  side(left, y1, x1, top);
  pen.close();
}
