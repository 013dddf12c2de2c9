// Large Booleans, each an operation and two GeoJSON MultiPolygons.
import { randomSource } from "./workloads.mjs";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function ringAround(x, y, count, radiusAt) {
  const ring = times(count, (i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = radiusAt(angle);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return [...ring, ring[0]];
}

/** Waves on waves, as on a real shore. */
function coast(random, count) {
  const phases = times(14, () => 7 * random());
  const radiusAt = (angle) =>
    phases.reduce(
      (radius, phase, i) => radius + (150 / 1.7 ** i) * Math.sin(2 ** (i + 1) * angle + phase),
      1000,
    );
  return [[ringAround(0, 0, count, radiusAt)]];
}

function disks(random, count, side) {
  return times(count, () => {
    const radius = 3 + 7 * random();
    return [ringAround(side * random(), side * random(), 24, () => radius)];
  });
}

/** A jittered grid of quadrilaterals that share their borders exactly. */
function parcels(random, side) {
  const corners = times(side + 1, (i) =>
    times(side + 1, (j) => [10 * i + 4 * random(), 10 * j + 4 * random()]),
  );
  return times(side * side, (parcel) => {
    const [i, j] = [parcel % side, Math.floor(parcel / side)];
    return [[corners[i][j], corners[i + 1][j], corners[i + 1][j + 1], corners[i][j + 1], corners[i][j]]];
  });
}

function squares(side, shift) {
  return times(side * side, (i) => {
    const [x, y] = [10 * (i % side) + shift, 10 * Math.floor(i / side) + shift];
    return [
      [
        [x, y],
        [x + 7, y],
        [x + 7, y + 7],
        [x, y + 7],
        [x, y],
      ],
    ];
  });
}

const random = randomSource(1);

export const overlayWorkloads = {
  "intersection of two coasts, 100,000 points each": () => [
    "intersection",
    coast(random, 100_000),
    coast(random, 100_000),
  ],
  "union of 5,000 disks": () => ["union", disks(random, 2500, 1000), disks(random, 2500, 1000)],
  "22,500 parcels less 1,000 disks": () => ["difference", parcels(random, 150), disks(random, 1000, 1500)],
  "xor of two grids of 10,000 squares": () => ["xor", squares(100, 0), squares(100, 4)],
};
