import path from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { InputError } from "../../src/errors.js";
import { WorkerPool } from "../../src/extension/worker/pool.js";

let pool;
beforeEach(() => void (pool = new WorkerPool(path.join(import.meta.dirname, "obedient-worker.mjs"))));
afterEach(() => pool.dispose());
const order = (input, options?) => pool.run("cells", input, options);

test("one job after another uses the same worker, also after a refusal", async () => {
  const stages = [];
  const worker = await order("work", { progress: (stage) => stages.push(stage) });
  const refusal = await order("refuse").catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.place).toEqual({ line: 2, column: 3 });
  expect(await order("work")).toBe(worker);
  expect(stages).toEqual(["reading"]);
});

test("many jobs at once share three workers", async () => {
  expect(new Set(await Promise.all(Array.from({ length: 20 }, () => order("work")))).size).toBe(3);
});

test.each([
  ["die", /exit code 7/],
  ["throw", /Broken/],
])("a worker told to %s fails its job and is replaced", async (input, message) => {
  const worker = await order("work");
  await expect(order(input)).rejects.toThrow(message);
  expect(await order("work")).not.toBe(worker);
});

test("cancelled jobs that never end give way to a waiting one", async () => {
  const controller = new AbortController();
  const stuck = [1, 2, 3, 4].map(() =>
    order("hang", { signal: controller.signal }).catch(({ name }) => name),
  );
  const waiting = order("work");
  controller.abort();
  expect(await Promise.all(stuck)).toEqual(Array(4).fill("AbortError"));
  expect(await waiting).toBeGreaterThan(0);
  await expect(order("work", { signal: controller.signal })).rejects.toThrow(/aborted/);
});

test("where memory is shared, a large job runs again alone, and one too large for that is refused", async () => {
  pool = new WorkerPool(path.join(import.meta.dirname, "obedient-worker.mjs"), 300);
  const workers = await Promise.all([order({ megabytes: 200 }), order("work"), order("work")]);
  expect(new Set(await Promise.all([order("work"), order("work"), order("work")]))).toEqual(
    new Set([workers[0]]),
  );
  await expect(order({ megabytes: 600 })).rejects.toThrow("more than the limit of 300 MB");
});
