import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { validateBytes } from "gltf-validator";

/** The corners of each triangle of one piece of a mesh. */
export function trianglesOf({ positions, triangles, triangleStarts }, piece) {
  const corners = [...triangles.subarray(3 * triangleStarts[piece], 3 * triangleStarts[piece + 1])];
  return inThrees(corners.map((point) => [...positions.subarray(3 * point, 3 * point + 3)]));
}

export function inThrees(items) {
  return Array.from({ length: items.length / 3 }, (_, k) => items.slice(3 * k, 3 * k + 3));
}

/** Signed, seen from above. */
export function shadowOf([a, b, c]) {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

export function volumeOf(triangles) {
  return triangles.reduce((sum, t) => sum + (shadowOf(t) * (t[0][2] + t[1][2] + t[2][2])) / 3, 0);
}

/** Whether every edge is run along as often in one direction as in the other. */
export function isClosed(triangles) {
  const sides = (step) => triangles.flatMap((t) => t.map((from, k) => `${from} ${t[(k + step) % 3]}`)).sort();
  return sides(1).join() === sides(2).join();
}

/** The errors and warnings of Khronos's validator. */
export async function gltfFaults(bytes) {
  const { issues } = await validateBytes(bytes);
  return issues.messages.filter(({ severity }) => severity <= 1);
}

const schema = JSON.parse(readFileSync(new URL("../../media/lar.schema.json", import.meta.url), "utf8"));
export const fitsLarSchema = new Ajv({ keywords: ["defaultSnippets"], allowUnionTypes: true }).compile(
  schema,
);
