import { between, cross, distance, minus, type Point, towards } from "./point.js";

export interface Line {
  readonly from: Point;
  readonly to: Point;
}

export function lengthOf(line: Line): number {
  return distance(line.from, line.to);
}

export function directionOf(line: Line): Point {
  return towards(line.from, line.to);
}

export function middleOf(line: Line): Point {
  return between(line.from, line.to);
}

export function areParallel(a: Line, b: Line, within: number): boolean {
  return Math.abs(cross(directionOf(a), directionOf(b))) <= Math.sin(within);
}

export function nearestOn({ from, to }: Line, point: Point): Point {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const share = ((point[0] - from[0]) * x + (point[1] - from[1]) * y) / (x * x + y * y) || 0;
  return share <= 0 ? from : share >= 1 ? to : between(from, to, share);
}

export function distanceTo(line: Line, point: Point): number {
  return distance(nearestOn(line, point), point);
}

/** The share of the way along `path` at which it meets `line`, or null. */
export function crossingShare(path: Line, line: Line): number | null {
  const along = minus(path.to, path.from);
  const across = minus(line.to, line.from);
  const offset = minus(line.from, path.from);
  const share = cross(offset, across) / cross(along, across);
  const place = cross(offset, along) / cross(along, across);
  return share >= 0 && share <= 1 && place >= 0 && place <= 1 ? share : null;
}

/** The points of a path that it takes to stay within `slack` of it (Douglas and Peucker). */
export function simplifyPath(path: readonly Point[], slack: number): Point[] {
  const kept = [path[0]];
  const ends = [path.length - 1];
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1];
    const chord = { from: path[start], to: path[end] };
    let [furthest, most] = [start, slack];
    for (let i = start + 1; i < end; i++) {
      const away = distanceTo(chord, path[i]);
      if (away > most) [furthest, most] = [i, away];
    }
    if (furthest === start) kept.push(path[(start = ends.pop()!)]);
    else ends.push(furthest);
  }
  return kept;
}

/** x1, y1, x2 and y2 of each line. */
export function packLines(lines: readonly Line[]): Float64Array {
  const segments = new Float64Array(4 * lines.length);
  lines.forEach(({ from, to }, i) => {
    segments[4 * i] = from[0];
    segments[4 * i + 1] = from[1];
    segments[4 * i + 2] = to[0];
    segments[4 * i + 3] = to[1];
  });
  return segments;
}
