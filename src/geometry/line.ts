import { between, cross, distance, type Point, towards } from "./point.js";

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

/** The line, or its reverse if that starts nearer to the point. */
export function startingNear(line: Line, point: Point): Line {
  return distance(line.to, point) < distance(line.from, point) ? { from: line.to, to: line.from } : line;
}

export function areParallel(a: Line, b: Line, within: number): boolean {
  return Math.abs(cross(directionOf(a), directionOf(b))) <= Math.sin(within);
}

/** The share of the way along a line at which it comes nearest to a point. */
function nearestShare({ from, to }: Line, point: Point): number {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const share = ((point[0] - from[0]) * x + (point[1] - from[1]) * y) / (x * x + y * y);
  return share > 0 ? Math.min(share, 1) : 0;
}

export function nearestOn(line: Line, point: Point): Point {
  const share = nearestShare(line, point);
  return share === 0 ? line.from : share === 1 ? line.to : between(line.from, line.to, share);
}

export function distanceTo(line: Line, point: Point): number {
  const { from, to } = line;
  const share = nearestShare(line, point);
  const x = (share === 1 ? to[0] : from[0] + (to[0] - from[0]) * share) - point[0];
  const y = (share === 1 ? to[1] : from[1] + (to[1] - from[1]) * share) - point[1];
  return Math.sqrt(x * x + y * y);
}

/** The share of the way along `path` at which it meets `line`, or null. */
export function crossingShare(path: Line, line: Line): number | null {
  const alongX = path.to[0] - path.from[0];
  const alongY = path.to[1] - path.from[1];
  const acrossX = line.to[0] - line.from[0];
  const acrossY = line.to[1] - line.from[1];
  const x = line.from[0] - path.from[0];
  const y = line.from[1] - path.from[1];
  const turn = alongX * acrossY - alongY * acrossX;
  const share = (x * acrossY - y * acrossX) / turn;
  const place = (x * alongY - y * alongX) / turn;
  return share >= 0 && share <= 1 && place >= 0 && place <= 1 ? share : null;
}

/** The points of a path that it takes to stay within `slack` of it (Douglas and Peucker). */
export function simplifyPath(path: readonly Point[], slack: number): Point[] {
  const kept = [path[0]];
  const ends = [path.length - 1];
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1];
    const chord = { from: path[start], to: path[end] };
    let furthest = start;
    let most = slack;
    for (let i = start + 1; i < end; i++) {
      const away = distanceTo(chord, path[i]);
      if (away > most) {
        furthest = i;
        most = away;
      }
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
