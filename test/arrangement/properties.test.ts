import { describe, expect, it } from "vitest";
import { arrange } from "../../src/arrangement/index.js";
import { seededRandom } from "../support/random.js";
import { hardDrawings } from "./drawings.js";
import { checkInvariants, range } from "./invariants.js";

const TOLERANCES = [1e-13, 1e-9, 1e-3, 0.1, 0.6, 1.5];

function shuffleAndFlip(segments, random) {
  const order = range(segments.length / 4).map((segment) => ({ segment, key: random() }));
  order.sort((a, b) => a.key - b.key);
  const ends = (segment) =>
    (random() < 0.5 ? [0, 1, 2, 3] : [2, 3, 0, 1]).map((i) => segments[4 * segment + i]);
  return Float64Array.from(order.flatMap(({ segment }) => ends(segment)));
}

describe.each(Object.entries(hardDrawings))("%s", (_name, draw) => {
  it("keeps every invariant at tolerance 0", () => {
    for (const seed of range(60)) {
      const segments = Float64Array.from(draw(seededRandom(seed)));
      expect(() => checkInvariants(arrange(segments), segments), `seed ${seed}`).not.toThrow();
    }
  });

  it("keeps every invariant at any tolerance", () => {
    for (const seed of range(60)) {
      const segments = Float64Array.from(draw(seededRandom(seed)));
      const tolerance = TOLERANCES[seed % TOLERANCES.length];
      expect(() => checkInvariants(arrange(segments, { tolerance }), segments), `seed ${seed}`).not.toThrow();
    }
  });

  it("gives the same result whatever the order and direction of the segments", () => {
    for (const seed of range(24)) {
      const random = seededRandom(seed);
      const segments = Float64Array.from(draw(random));
      const options = { tolerance: seed % 2 ? TOLERANCES[(seed >> 1) % TOLERANCES.length] : 0 };
      const shuffled = arrange(shuffleAndFlip(segments, random), options);
      expect({ ...shuffled, sources: null }, `seed ${seed}`).toEqual({
        ...arrange(segments, options),
        sources: null,
      });
    }
  });
});
