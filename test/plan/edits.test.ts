import { expect, test } from "vitest";
import { applyEdits, composeEdits } from "../../src/svg/edit/text-edits.js";
import { seededRandom } from "../support/random.js";

function randomEdits(text, letter, random) {
  const below = (limit) => Math.floor(random() * limit);
  const edits = [];
  for (let start = below(6); start <= text.length;) {
    const end = Math.min(text.length, start + below(4));
    edits.push({ range: { start, end }, text: letter.repeat(below(4)) });
    start = end + below(8) + (start === end ? 1 : 0);
  }
  return edits;
}

test("composed edits do what the two batches do in turn", () => {
  const text = "abcdefghijklmnopqrstuvwxyz";
  for (let seed = 0; seed < 500; seed++) {
    const random = seededRandom(seed);
    const first = randomEdits(text, "1", random);
    const between = applyEdits(text, first);
    const second = randomEdits(between, "2", random);
    const result = applyEdits(between, second);
    expect(applyEdits(text, composeEdits(first, second, result))).toBe(result);
  }
});
