import assert from "node:assert/strict";
import {
  cellPolyline,
  cellRings,
  classifyPoint,
  cycleVertices,
  EdgeKind,
  findBridges,
  labelCells,
  NONE,
  triangulateCells,
} from "../../src/arrangement/index.js";
import { conflict, cross, doubleArea, exactPoints, winding } from "./exact.js";

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const pairs = (flat) => range(flat.length / 2).map((i) => [flat[2 * i], flat[2 * i + 1]]);
export const sum = (values) => [...values].reduce((total, value) => total + value, 0);
const exactSum = (values) => values.reduce((total, value) => total + value, 0n);

/** Checks everything that must hold of any arrangement, by brute force and in exact arithmetic. */
export function checkInvariants(arrangement, segments) {
  const points = exactPoints(arrangement.vertices);
  const cells = range(arrangement.cellAreas.length).map((cell) => cellRings(arrangement, cell));
  const areaOf = (ring) => doubleArea(ring.map((vertex) => points[vertex]));
  const context = { arrangement, points, edges: pairs(arrangement.edges), cells, areaOf };
  checkPlanar(context, context.edges);
  checkSources(context, segments);
  checkEuler(context);
  checkLeftovers(context);
  checkCells(context);
  checkLattice(context);
  checkBridges(context);
  checkTriangles(context);
  checkLabels(context);
}

function checkPlanar({ arrangement: { vertices }, points }, lines) {
  assert.equal(new Set(points.map(String)).size, points.length, "vertices are distinct");
  const boxed = lines.map(([a, b]) => {
    const [xs, ys] = [0, 1].map((axis) =>
      [vertices[2 * a + axis], vertices[2 * b + axis]].sort((p, q) => p - q),
    );
    return { a, b, xs, ys };
  });
  boxed.sort((p, q) => p.ys[0] - q.ys[0]);
  boxed.forEach((p, i) => {
    assert.notEqual(p.a, p.b);
    for (let j = i + 1; j < boxed.length && boxed[j].ys[0] <= p.ys[1]; j++) {
      const q = boxed[j];
      if (q.xs[0] > p.xs[1] || q.xs[1] < p.xs[0]) continue;
      if (conflict(points[p.a], points[p.b], points[q.a], points[q.b]))
        assert.fail(`${p.a}-${p.b} meets ${q.a}-${q.b}`);
    }
  });
}

/** The edges of each segment make a path from its start to its end, and stay beside it. */
function checkSources({ arrangement, edges }, segments) {
  const { vertices, sourceStarts, sources, tolerance } = arrangement;
  assert.equal(new Set(edges.map(String)).size, edges.length, "edges are distinct");
  const size = segments.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1e-300);
  const slack = 4 * (tolerance / size) + 1e-11;
  const at = (flat, i) => [flat[2 * i] / size, flat[2 * i + 1] / size];
  const travelled = range(segments.length / 4).map(() => [0, 0]);
  edges.forEach(([low, high], edge) => {
    assert.ok(sourceStarts[edge + 1] > sourceStarts[edge], "an edge has a source");
    for (const source of sources.subarray(sourceStarts[edge], sourceStarts[edge + 1])) {
      const [from, to] = (source & 1 ? [high, low] : [low, high]).map((vertex) => at(vertices, vertex));
      for (const axis of [0, 1]) travelled[source >> 1][axis] += to[axis] - from[axis];
      const gaps = [from, to].map((p) =>
        distanceToSegment(p, at(segments, source & ~1), at(segments, source | 1)),
      );
      assert.ok(Math.max(...gaps) <= slack, `edge ${edge} strays ${Math.max(...gaps)} from its segment`);
    }
  });
  travelled.forEach(([dx, dy], segment) => {
    const [a, b] = [at(segments, 2 * segment), at(segments, 2 * segment + 1)];
    assert.ok(Math.hypot(b[0] - a[0] - dx, b[1] - a[1] - dy) <= 2 * slack, `segment ${segment} is covered`);
  });
}

export function distanceToSegment([x, y], [ax, ay], [bx, by]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
}

/** The number of connected components among the vertices of some edges. */
function countComponents(edges) {
  const parents = new Map(edges.flat().map((vertex) => [vertex, vertex]));
  const root = (vertex) => {
    while (parents.get(vertex) !== vertex) parents.set(vertex, (vertex = parents.get(parents.get(vertex))));
    return vertex;
  };
  for (const [a, b] of edges) parents.set(root(a), root(b));
  return new Set([...parents.keys()].map(root)).size;
}

function checkEuler({ points, edges, cells }) {
  assert.equal(points.length - edges.length + cells.length, countComponents(edges), "Euler's formula");
}

function checkLeftovers({ arrangement: { edgeKinds, halfEdgeCells }, edges, points }) {
  let kept = range(edges.length);
  for (let before = -1; before !== kept.length;) {
    before = kept.length;
    const degrees = points.map(() => 0);
    for (const edge of kept) for (const vertex of edges[edge]) degrees[vertex]++;
    kept = kept.filter((edge) => edges[edge].every((vertex) => degrees[vertex] > 1));
  }
  assert.deepEqual(
    kept,
    range(edges.length).filter((edge) => edgeKinds[edge] !== EdgeKind.dangling),
  );
  for (const edge of range(edges.length)) {
    assert.equal(
      edgeKinds[edge] === EdgeKind.boundary,
      halfEdgeCells[2 * edge] !== halfEdgeCells[2 * edge + 1],
    );
  }
}

function checkCells({ arrangement, cells, areaOf }) {
  for (const rings of cells) {
    rings.forEach((ring, i) => {
      assert.equal(new Set(ring).size, ring.length, "a ring is simple");
      assert.ok(i === 0 ? areaOf(ring) > 0n : areaOf(ring) < 0n, "a shell is positive and a hole negative");
    });
    assert.ok(exactSum(rings.map(areaOf)) > 0n, "holes fit in their shell");
  }
  const outermost = range(arrangement.cycleDepths.length).filter(
    (cycle) => arrangement.cycleDepths[cycle] === 0,
  );
  const outlined = exactSum(outermost.map((cycle) => areaOf(cycleVertices(arrangement, cycle))));
  assert.equal(exactSum(cells.flat().map(areaOf)), outlined, "cells fill the outermost cycles");
}

function boxOf(vertices, ring) {
  const extreme = (pick, axis) =>
    ring.map((vertex) => vertices[2 * vertex + axis]).reduce((a, b) => pick(a, b));
  return [extreme(Math.min, 0), extreme(Math.min, 1), extreme(Math.max, 0), extreme(Math.max, 1)];
}

/** A cycle's parent is the smallest cycle around the middle of its first edge. */
function checkLattice({ arrangement, points, areaOf }) {
  const { cycleParents, cycleDepths } = arrangement;
  const cycles = range(cycleParents.length).map((cycle) => cycleVertices(arrangement, cycle));
  const doubled = cycles.map((cycle) => cycle.map((vertex) => points[vertex].map((value) => 2n * value)));
  const boxes = cycles.map((cycle) => boxOf(arrangement.vertices, cycle));
  const areas = cycles.map(areaOf);
  cycles.forEach(([a, b], cycle) => {
    const own = boxOf(arrangement.vertices, [a, b]);
    const mayHold = (box) => box[0] <= own[2] && box[1] <= own[3] && box[2] >= own[0] && box[3] >= own[1];
    const middle = [points[a][0] + points[b][0], points[a][1] + points[b][1]];
    const around = range(cycles.length).filter(
      (other) => other !== cycle && mayHold(boxes[other]) && winding(doubled[other], middle) !== 0,
    );
    around.sort((p, q) => (areas[p] < areas[q] ? -1 : 1));
    assert.equal(cycleParents[cycle], around[0] ?? NONE, "parent");
    assert.equal(cycleDepths[cycle], around.length, "depth");
    assert.ok(cycleParents[cycle] < cycle);
  });
}

function checkBridges(context) {
  const { arrangement, edges, cells, areaOf } = context;
  const bridges = findBridges(arrangement);
  if (bridges.vertices.length > 0) checkPlanar(context, [...edges, ...pairs(bridges.vertices)]);
  cells.forEach((rings, cell) => {
    const own = pairs(bridges.vertices.subarray(2 * bridges.starts[cell], 2 * bridges.starts[cell + 1]));
    const sides = rings.flatMap((ring) => ring.map((vertex, i) => [vertex, ring[(i + 1) % ring.length]]));
    assert.equal(countComponents([...sides, ...own]), 1, "bridges join all rings");
    const path = cellPolyline(arrangement, bridges, cell);
    const steps = path.map((vertex, i) => [vertex, path[(i + 1) % path.length]]);
    const expected = [...sides, ...own, ...own.map(([a, b]) => [b, a])];
    assert.deepEqual(
      steps.map(String).sort(),
      expected.map(String).sort(),
      "the polyline takes each step once",
    );
    assert.equal(areaOf(path), exactSum(rings.map(areaOf)));
  });
}

/** Positive triangles whose boundary, as a chain, is the cell's must tile it. */
function checkTriangles({ arrangement, cells, points }) {
  const { starts, vertices } = triangulateCells(arrangement);
  cells.forEach((rings, cell) => {
    const balance = new Map();
    const count = (ring, weight) =>
      ring.forEach((a, i) => {
        const b = ring[(i + 1) % ring.length];
        const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
        balance.set(key, (balance.get(key) ?? 0) + (a < b ? weight : -weight));
      });
    for (const ring of rings) count(ring, -1);
    for (let i = starts[cell]; i < starts[cell + 1]; i++) {
      const corners = [...vertices.subarray(3 * i, 3 * i + 3)];
      assert.ok(cross(...corners.map((vertex) => points[vertex])) > 0n, "a triangle is positive");
      count(corners, 1);
    }
    assert.ok(
      [...balance.values()].every((value) => value === 0),
      `triangles tile cell ${cell}`,
    );
  });
}

function checkLabels({ arrangement, cells }) {
  const { points, radii } = labelCells(arrangement);
  const size = arrangement.vertices.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  cells.forEach((_, cell) => {
    const [x, y] = points.subarray(2 * cell, 2 * cell + 2);
    assert.ok(Number.isFinite(x) && Number.isFinite(y));
    if (radii[cell] > 0) assert.equal(classifyPoint(arrangement, cell, x, y), "in");
    else assert.ok(arrangement.cellAreas[cell] / size / size < 1e-13, `cell ${cell} has room for a label`);
  });
}
