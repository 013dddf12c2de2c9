// The inner loops run as WebAssembly or as JavaScript, from one source.
import { afterEach, expect, test, vi } from "vitest";
import { segments as workload } from "../../bench/workloads.mjs";
import { arrange } from "../../src/arrangement/index.js";
import * as interpreted from "../../src/arrangement/kernel/entries.js";
import { withKernel } from "../../src/arrangement/kernel/with-kernel.js";
import { seededRandom } from "../support/random.js";
import { box, hardDrawings } from "./drawings.js";
import { range } from "./invariants.js";

afterEach(() => vi.unstubAllGlobals());

/** A second copy of the engine, which finds no WebAssembly. */
async function arrangeAsJavaScript() {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const other = await import("../../src/arrangement/index.js");
  const { withKernel: withOther } = await import("../../src/arrangement/kernel/with-kernel.js");
  expect(withOther(1, isCompiled)).toBe(false);
  return other.arrange;
}

const isCompiled = (kernel) => kernel.sortPoints(Float64Array.of(0, 0)).buffer instanceof SharedArrayBuffer;

test("small inputs get the compiled kernel, and huge ones the other", () => {
  expect([1, 10_000_000].map((count) => withKernel(count, isCompiled))).toEqual([true, false]);
});

test.each(Object.entries(hardDrawings))("both give the same bits for %s", async (_, draw) => {
  const other = await arrangeAsJavaScript();
  for (const seed of range(40)) {
    const segments = Float64Array.from(draw(seededRandom(seed)));
    const options = { tolerance: [0, 1e-9, 0.1, 1.5][seed % 4] };
    expect(other(segments, options), `seed ${seed}`).toEqual(arrange(segments, options));
  }
});

test.each(["random", "offices", "hall", "nested", "hatch"])(
  "both give the same bits for several bands of %s",
  async (kind) => {
    const other = await arrangeAsJavaScript();
    const segments = workload(kind, 10_000);
    const [expected, found] = [other(segments), arrange(segments)];
    const bytesOf = (field) => Buffer.from(field.buffer, field.byteOffset, field.byteLength);
    const differing = Object.keys(found).filter(
      (key) => key !== "tolerance" && !bytesOf(found[key]).equals(bytesOf(expected[key])),
    );
    expect(differing).toEqual([]);
  },
);

test("work that runs out of the kernel's memory is done again in JavaScript", () => {
  const points = new Float64Array(2 ** 22);
  const kernels = [];
  const sizes = withKernel(1, (kernel) => {
    kernels.push(kernel);
    return range(kernel === interpreted ? 1 : 100).map(() => kernel.sortPoints(points).length);
  });
  expect([kernels.length, kernels[1] === interpreted, sizes]).toEqual([2, true, [2 ** 21]]);
  expect([...arrange(Float64Array.from(box(0, 0, 2, 3))).cellAreas]).toEqual([6]);
});

test("a result is not changed by the next call", () => {
  const first = arrange(workload("random", 200));
  const copy = structuredClone(first);
  arrange(workload("offices", 2000));
  expect(first).toEqual(copy);
  expect(Object.values(first).filter((field) => field.buffer instanceof SharedArrayBuffer)).toEqual([]);
});
