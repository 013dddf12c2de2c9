import Module from "manifold-3d";
import { expect } from "vitest";
import * as lar from "../../src/index.js";
import { isClosed, trianglesOf, volumeOf } from "../support/solids.js";

const wasm = await Module();
wasm.setup();
export const { Manifold, Mesh } = wasm;

export const cuboid = (min, max) => lar.box({ min, max });
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const rounded = (values) =>
  [...values].map((value) => Number(value.toPrecision(9))).sort((a, b) => a - b);
export const surfaceOf = (solid) => {
  const { V, cells } = lar.boundary(solid);
  return { V, FV: cells };
};

export function gridBox(random, size = 4) {
  const min = [0, 1, 2].map(() => Math.floor(random() * size));
  return { min, max: min.map((low) => low + 1 + Math.floor(random() * (size - low))) };
}

export const anyTurn = (random, angle = 2 * Math.PI) =>
  lar.rotation(random() * angle, [random() - 0.5, random() - 0.5, random() - 0.5]);

/** Arranges solids, and checks what must hold of every complex. */
export function arranged(solids, options) {
  const complex = lar.arrangeSolids(solids, options);
  const { edges, faces, cells } = complex.operators;
  expect([edges.rowCount, faces.rowCount, cells.rowCount]).toEqual([
    complex.V.length,
    complex.EV.length,
    complex.FV.length,
  ]);
  expect(lar.multiply(edges, faces).values).toHaveLength(0);
  expect(lar.multiply(faces, cells).values).toHaveLength(0);

  const mesh = lar.meshOf(complex, { pieces: "cells" });
  const total = sum(complex.cellVolumes);
  const faults = [...complex.cellVolumes].filter((volume, cell) => {
    const triangles = trianglesOf(mesh, cell);
    const origin = triangles[0][0];
    const near = triangles.map((corners) =>
      corners.map((point) => point.map((value, axis) => value - origin[axis])),
    );
    return !(volume > 0 && isClosed(triangles) && Math.abs(volumeOf(near) - volume) < 1e-6 * total);
  });
  expect(faults).toEqual([]);
  return complex;
}

export function volumeIn(complex, operation) {
  const chain = lar[operation](...complex.chains);
  return sum(complex.cellVolumes.filter((_, cell) => chain[cell]));
}

/** A Manifold of a box, moved in double precision. */
export function manifoldBox({ min, max }, { matrix }) {
  const columns = [0, 1, 2, 3].flatMap((column) => [
    ...matrix.slice(0, 3).map((row) => row[column]),
    column === 3 ? 1 : 0,
  ]);
  return Manifold.cube(max.map((high, axis) => high - min[axis]))
    .translate(min)
    .transform(columns);
}

/** The union of a model's or a struct's parts, in single precision. */
export function manifoldOf(content) {
  const parts = lar.traverse(content).map(({ model }) => {
    const { positions, triangles } = lar.meshOf(model, { pieces: "parts" });
    return new Manifold(
      new Mesh({ numProp: 3, vertProperties: Float32Array.from(positions), triVerts: triangles }),
    );
  });
  return Manifold.union(parts);
}
