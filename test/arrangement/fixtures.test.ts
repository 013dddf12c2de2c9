import { describe, expect, it } from "vitest";
import { arrange, EdgeKind, edgeLength } from "../../src/arrangement/index.js";
import { transform } from "./drawings.js";
import fixtures from "./fixtures/lines.json";
import { checkInvariants, range, sum } from "./invariants.js";

// The expected figures are those of GEOS 3.11.
function measure(arrangement, scale) {
  const { cellAreas, edgeKinds, ringStarts } = arrangement;
  const lengthOf = (kind) =>
    sum(
      range(edgeKinds.length).map((edge) => (edgeKinds[edge] === kind ? edgeLength(arrangement, edge) : 0)),
    );
  return {
    cells: cellAreas.length,
    holes: ringStarts.length - 1 - cellAreas.length,
    area: sum(cellAreas) / scale / scale,
    danglingLength: lengthOf(EdgeKind.dangling) / scale,
    cutLength: lengthOf(EdgeKind.cut) / scale,
  };
}

const quarterTurn = (segments) => segments.map((_, i) => (i % 2 ? segments[i - 1] : -segments[i + 1]));

describe.each(fixtures)("$name", ({ segments, tolerance, cells, holes, area, danglingLength, cutLength }) => {
  const close = (value) => expect.closeTo(value, 5);
  const expected = {
    cells,
    holes,
    area: close(area),
    danglingLength: close(danglingLength),
    cutLength: close(cutLength),
  };

  // Powers of two scale exactly, so lines that touch still do.
  it.each([2 ** -400, 2 ** -30, 1, 2 ** 30, 2 ** 400])(
    "is right at four rotations, scaled by %d",
    (scale) => {
      let turned = transform(segments, { scale });
      for (let turns = 0; turns < 4; turns++, turned = quarterTurn(turned)) {
        const arrangement = arrange(turned, { tolerance: tolerance * scale });
        checkInvariants(arrangement, turned);
        expect(measure(arrangement, scale)).toEqual(expected);
      }
    },
  );

  it.each([1e-9, 1e-3, 1e3, 1e9])("is right at any angle with a small tolerance, scaled by %d", (scale) => {
    const turned = transform(segments, { scale, angle: 0.7, dx: 1000 * scale });
    const arrangement = arrange(turned, { tolerance: Math.max(tolerance, 1e-8) * scale });
    checkInvariants(arrangement, turned);
    expect(measure(arrangement, scale)).toEqual(expected);
  });
});
