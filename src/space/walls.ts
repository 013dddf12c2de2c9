import { NONE } from "../arrangement/index.js";
import type { GivenFaces } from "./given-faces.js";
import { areaVectors, lengthOf, Polygons, squaredGap } from "./polygons.js";
import type { Shell } from "./shells.js";
import { negated, type Terms } from "./windings.js";

/** Faces, each once, with what they bound. */
export class Walls {
  readonly polygons = new Polygons();
  /** x, y and z of each one's unit normal. A piece keeps that of the face it was cut from, which is surer than its own. */
  readonly normals: number[] = [];
  /** The shells that each is a face of, negative where the shell has it the other way round. */
  readonly shells: Terms[] = [];

  /** Describes the polygon that was closed last. Its normal is `factor` times one of `vectors`. */
  describe(vectors: ArrayLike<number>, index: number, factor: number, shells: Terms): void {
    this.normals.push(
      factor * vectors[3 * index],
      factor * vectors[3 * index + 1],
      factor * vectors[3 * index + 2],
    );
    this.shells.push(shells);
  }

  addShells(wall: number, shells: Terms, isReversed: boolean): void {
    this.shells[wall] = this.shells[wall].concat(isReversed ? negated(shells) : shells);
  }
}

/** A face thinner than the tolerance is left out. Its corners go to `stops`, so that its neighbours meet. */
export function wallsOfShells(
  { pool: { xyz, tolerance }, polygons }: GivenFaces,
  shells: readonly Shell[],
  repeats: Int32Array,
  stops: number[],
): Walls {
  const { starts, from, to } = polygons;
  const vectors = areaVectors(xyz, polygons);
  const walls = new Walls();
  const wallOf = new Int32Array(polygons.count).fill(NONE);
  shells.forEach(({ faces }, shell) => {
    const [forwards, backwards] = [[shell], [~shell]];
    for (const given of faces) {
      const face = repeats[given] >> 1;
      const terms = repeats[given] & 1 ? backwards : forwards;
      if (wallOf[face] !== NONE) {
        walls.addShells(wallOf[face], terms, false);
        continue;
      }
      let longest = 0;
      for (let side = starts[face]; side < starts[face + 1]; side++)
        longest = Math.max(longest, squaredGap(xyz, from[side], to[side]));
      const doubleArea = lengthOf(vectors, face);
      if (doubleArea <= tolerance * Math.sqrt(longest)) {
        for (let side = starts[face]; side < starts[face + 1]; side++) stops.push(from[side]);
        continue;
      }
      wallOf[face] = walls.polygons.count;
      walls.polygons.copy(polygons, face);
      walls.describe(vectors, face, 1 / doubleArea, terms);
    }
  });
  return walls;
}
