// Marked plans, and how found rooms compare with the marks. docs/rooms.md describes the files.
// Areas and point tests are written out here, so that a fault in the finder's own cannot flatter it.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const ENDING = ".rooms.json";
/** The share of their union that a found and a marked room must have in common. */
export const LEAST_OVERLAP = { right: 0.7, tight: 0.9 };

export function listMarkedPlans(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ENDING))
    .sort()
    .map((name) => ({
      name: name.slice(0, -ENDING.length),
      source: path.dirname(name),
      file: path.join(folder, `${name.slice(0, -ENDING.length)}.svg`),
      marks: JSON.parse(readFileSync(path.join(folder, name), "utf8")),
    }));
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Averages within each source and then across sources, so that no one source decides. */
export function meanOverSources(rows, valueOf) {
  const sources = new Map();
  for (const row of rows) {
    if (valueOf(row) !== undefined)
      sources.set(row.source, [...(sources.get(row.source) ?? []), valueOf(row)]);
  }
  return sources.size === 0 ? undefined : mean([...sources.values()].map(mean));
}

/**
 * A verdict for each found polygon ("right", "false" or "ignored"), the marks that were missed, and F1.
 * `overlay` is the library's.
 */
export function compareWithMarks(found, marks, overlay, least = LEAST_OVERLAP.right) {
  const areaOf = (polygons) =>
    polygons.reduce(
      (sum, [shell, ...holes]) => holes.reduce((rest, it) => rest - size(it), sum + size(shell)),
      0,
    );
  const overlap = (polygon, others) => {
    const near = others.filter((other) => boxesMeet(polygon[0], other[0]));
    return near.length === 0 ? 0 : areaOf(overlay("intersection", [polygon], near));
  };
  const missed = new Set(marks.points ?? marks.rooms);
  const byPoints = (polygon) => {
    const held = marks.points.filter((at) => polygon.filter((ring) => holds(ring, at)).length % 2 === 1);
    return held.length > 1 ? "false" : missed.delete(held[0]) ? "right" : "ignored";
  };
  const byOutlines = (polygon) => {
    const area = areaOf([polygon]);
    const fits = (mark) =>
      mayFit(polygon, area, mark, areaOf([mark]), least) &&
      (1 + least) * overlap(polygon, [mark]) >= least * (area + areaOf([mark]));
    if (missed.delete([...missed].find(fits))) return "right";
    const isUnmarked = !marks.complete && overlap(polygon, marks.rooms) <= area / 2;
    return isUnmarked || overlap(polygon, marks.ignore ?? []) >= area / 2 ? "ignored" : "false";
  };
  const verdicts = found.map(marks.points ? byPoints : byOutlines);
  const [right, wrong] = ["right", "false"].map((verdict) => verdicts.filter((it) => it === verdict).length);
  return { verdicts, right, wrong, missed: [...missed], f1: (2 * right) / (2 * right + wrong + missed.size) };
}

/** A bound from boxes and areas, which spares most overlays. */
function mayFit(first, firstArea, second, secondArea, least) {
  const [a, b] = [boxOf(first[0]), boxOf(second[0])];
  const side = (axis) => Math.max(0, Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]));
  return (1 + least) * Math.min(side(0) * side(1), firstArea, secondArea) >= least * (firstArea + secondArea);
}

function size(ring) {
  const [x0, y0] = ring[0];
  const twice = ring.reduce(
    (sum, [x, y], i) => sum + (ring.at(i - 1)[0] - x0) * (y - y0) - (x - x0) * (ring.at(i - 1)[1] - y0),
    0,
  );
  return Math.abs(twice) / 2;
}

function holds(ring, [x, y]) {
  const crossed = ring.filter(([x1, y1], i) => {
    const [x2, y2] = ring.at(i - 1);
    return y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
  });
  return crossed.length % 2 === 1;
}

const boxes = new WeakMap();

export function boxOf(points) {
  if (!boxes.has(points)) {
    const limit = (pick, axis) => points.reduce((most, point) => pick(most, point[axis]), points[0][axis]);
    boxes.set(points, [limit(Math.min, 0), limit(Math.min, 1), limit(Math.max, 0), limit(Math.max, 1)]);
  }
  return boxes.get(points);
}

function boxesMeet(first, second) {
  const [a, b] = [boxOf(first), boxOf(second)];
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

/** Undefined for marks that are only points. */
export function tightF1(polygons, marks, overlay) {
  return marks.points ? undefined : compareWithMarks(polygons, marks, overlay, LEAST_OVERLAP.tight).f1;
}

/** The start of a sentence about plans that each have a `source`, an `f1` and a `tight`. */
export function describeScores(rows) {
  const [f1, tight] = ["f1", "tight"].map(
    (key) => meanOverSources(rows, (row) => row[key])?.toFixed(3) ?? "-",
  );
  return `F1 ${f1}, tight ${tight}. Of ${rows.length} plans, ${rows.filter((row) => row.f1 < 0.5).length} score under 0.5`;
}
