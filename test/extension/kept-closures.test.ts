import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { wrapClosures } from "../../scripts/lib/keep-closures.mjs";
import { beginVersion, keepClosure } from "../../src/extension/worker/kept-closures.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

/** Returns a function that says whether a new closure, which nothing else holds, is still alive. */
function keepOne() {
  const reference = new WeakRef(keepClosure(7, () => {}));
  return async () => {
    await setImmediate();
    collect();
    return reference.deref() !== undefined;
  };
}

test("a closure outlasts its own version of the plan by one", async () => {
  beginVersion(100);
  const isAlive = keepOne();
  const history = [];
  for (let version = 0; version < 3; version++) {
    history.push(await isAlive());
    beginVersion(100);
  }
  expect(history).toEqual([true, true, false]);
});

test("a large plan keeps none, and frees those of the plan before", async () => {
  beginVersion(100);
  const earlier = keepOne();
  beginVersion(1_000_000);
  const own = keepOne();
  expect([await earlier(), await own()]).toEqual([false, false]);
});

test("the build passes on each inner arrow function, and changes no result or line number", () => {
  const source = "const add = (a) => (b) =>\n  [1, 2].map((c) => a + b + c);\nreturn add(10)(100);";
  let places = 0;
  const wrapped = wrapClosures(source, () => places++);
  const seen = [];
  const result = new Function("keepClosure", wrapped)((place, closure) => (seen.push(place), closure));
  expect([result, seen, wrapped.split("\n").length]).toEqual([[111, 112], [0, 1], 3]);
});
