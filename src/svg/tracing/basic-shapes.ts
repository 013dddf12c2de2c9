import type { Box } from "../../geometry/box.js";
import { type LengthBasis, parseLength } from "./lengths.js";
import { drawPath, PathReader, type PathSink } from "./path-data.js";
import { drawRoundedBox } from "./rounded-box.js";
import { parseOrigin } from "./transform.js";

/** Draws a CSS shape such as `inset(10% 0)` in its reference box. False for one that we do not know. */
export function drawBasicShape(
  pen: PathSink,
  name: string,
  list: string,
  box: Box,
  basis: LengthBasis,
): boolean {
  const [left, top, width, height] = box;
  const across = (word: string): number => parseLength(word, width, basis);
  const down = (word: string): number => parseLength(word, height, basis);
  if (name === "inset") {
    const [above, right = above, below = above, before = right] = wordsOf(list.split("round")[0]);
    const size = [width - across(before) - across(right), height - down(above) - down(below)];
    drawRoundedBox(
      pen,
      left + across(before),
      top + down(above),
      Math.max(0, size[0]),
      Math.max(0, size[1]),
      0,
      0,
    );
  } else if (name === "polygon") {
    const points = list
      .split(",")
      .map(wordsOf)
      .filter((words) => words.length > 1);
    points.forEach(([x, y], i) => pen[i === 0 ? "moveTo" : "lineTo"](left + across(x), top + down(y)));
  } else if (name === "circle" || name === "ellipse") {
    const [radii, place = "center"] = list.split(/\bat\b/);
    const [x, y] = parseOrigin(place, box, basis) ?? [NaN, NaN];
    const [first, second = first] = wordsOf(radii);
    const closest = [Math.min(x - left, left + width - x), Math.min(y - top, top + height - y)].map(Math.abs);
    const radius = first
      ? parseLength(first, Math.hypot(width, height) / Math.SQRT2, basis)
      : Math.min(...closest);
    const [rx, ry] = name === "circle" ? [radius, radius] : first ? [across(first), down(second)] : closest;
    drawRoundedBox(pen, x - rx, y - ry, 2 * rx, 2 * ry, rx, ry);
  } else if (name === "path" && left === 0 && top === 0) {
    drawPath(new PathReader(list.split(/["']/)[1] ?? ""), pen);
  } else return false;
  return true;
}

function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/, 4);
}
