import { InputError } from "../errors.js";
import type { Model } from "../lar/model.js";
import { type Instance, labelled } from "../lar/placement.js";
import type { Struct } from "../lar/struct.js";
import { type Mesh, meshOfParts } from "./mesh.js";
import { type Part, partsOf } from "./parts.js";

// The numbers that glTF 2.0 gives these things.
const Mode = { points: 0, lines: 1, triangles: 4 };
const Component = { unsignedInt: 5125, float: 5126 };
const Target = { vertices: 34962, indices: 34963 };
const Tag = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };

/** Linear red, green and blue. */
const COLOURS = new Map([
  ["floor", [0.62, 0.47, 0.3]],
  ["wall", [0.85, 0.84, 0.8]],
]);
const PLAIN_COLOUR = [0.6, 0.66, 0.74];

interface GltfNode {
  name?: string;
  mesh?: number;
  children?: number[];
  translation?: number[];
  extras?: { category: string | null; number: number | null };
}

/** Binary glTF, y up, with a node for each named struct. It has no normals, which asks for flat shading. */
export function writeGlb(content: Model | Struct): Uint8Array {
  const parts = partsOf(content);
  const mesh = meshOfParts(parts, false);
  const { points, origin } = turnYUp(mesh.positions);
  const categories = [...new Set(parts.map(({ category }) => category))];
  const { meshes, accessors, indices } = describeMeshes(mesh, points, categories);
  const { nodes, roots } = describeNodes(parts);
  if (origin) for (const root of roots) nodes[root].translation = origin;

  const views = [
    { buffer: 0, byteLength: points.byteLength, byteStride: 12, target: Target.vertices },
    { buffer: 0, byteOffset: points.byteLength, byteLength: indices.byteLength, target: Target.indices },
  ];
  const json = {
    asset: { version: "2.0", generator: "Plan Cells" },
    scene: 0,
    scenes: [roots.length > 0 ? { nodes: roots } : {}],
    ...(parts.length > 0 && {
      nodes,
      meshes,
      materials: categories.map(describeMaterial),
      accessors,
      bufferViews: views.filter(({ byteLength }) => byteLength > 0),
      buffers: [{ byteLength: points.byteLength + indices.byteLength }],
    }),
  };
  return pack(JSON.stringify(json), [points, indices]);
}

/** Single precision would blur a small model far from the origin, so its points are then taken from its corner. */
function turnYUp(positions: Float64Array): { points: Float32Array; origin: number[] | null } {
  const turned = positions.map((value, i) => [value, positions[i + 1], 0 - positions[i - 1]][i % 3]);
  const { min, max } = extent(turned);
  const size = Math.max(...max.map((value, axis) => value - min[axis]));
  const origin = turned.length > 0 && min.some((value) => Math.abs(value) > 100 * size) ? min : null;
  const points = new Float32Array(origin ? turned.map((value, i) => value - origin[i % 3]) : turned);
  if (!points.every(Number.isFinite)) throw new InputError("GLB cannot hold coordinates beyond 3.4e38.");
  return { points, origin };
}

function extent(points: Float32Array | Float64Array): { min: number[]; max: number[] } {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    min[i % 3] = Math.min(min[i % 3], points[i]);
    max[i % 3] = Math.max(max[i % 3], points[i]);
  }
  return { min, max };
}

function describeMeshes(
  mesh: Mesh,
  points: Float32Array,
  categories: readonly (string | null)[],
): { meshes: object[]; accessors: object[]; indices: Uint32Array } {
  const materials = new Map(categories.map((category, index) => [category, index]));
  const accessors: object[] = [];
  const indices = new Uint32Array(mesh.triangles.length + mesh.lines.length);
  let used = 0;
  const meshes = mesh.pieces.map(({ name, category }, p) => {
    const [first, end] = mesh.pointStarts.subarray(p, p + 2);
    const common = { attributes: { POSITION: accessors.length }, material: materials.get(category) };
    const range = {
      byteOffset: 12 * first,
      count: end - first,
      ...extent(points.subarray(3 * first, 3 * end)),
    };
    accessors.push({ bufferView: 0, componentType: Component.float, type: "VEC3", ...range });

    const primitives = [
      {
        mode: Mode.triangles,
        own: mesh.triangles.subarray(3 * mesh.triangleStarts[p], 3 * mesh.triangleStarts[p + 1]),
      },
      { mode: Mode.lines, own: mesh.lines.subarray(2 * mesh.lineStarts[p], 2 * mesh.lineStarts[p + 1]) },
    ].flatMap(({ mode, own }) => {
      if (own.length === 0) return [];
      const place = { bufferView: 1, byteOffset: 4 * used, count: own.length };
      for (const point of own) indices[used++] = point - first;
      const accessor = accessors.push({ ...place, componentType: Component.unsignedInt, type: "SCALAR" }) - 1;
      return [{ ...common, mode, indices: accessor }];
    });
    return { name, primitives: primitives.length > 0 ? primitives : [{ ...common, mode: Mode.points }] };
  });
  return { meshes, accessors, indices };
}

function describeNodes(parts: readonly Part[]): { nodes: GltfNode[]; roots: number[] } {
  const nodes: GltfNode[] = [];
  const roots: number[] = [];
  const made = new Map<Instance, GltfNode>();
  function nodeOf(instance: Instance | null): GltfNode {
    if (instance && made.has(instance)) return made.get(instance)!;
    const parent = labelled(instance?.parent ?? null, "name");
    const siblings = parent ? (nodeOf(parent).children ??= []) : roots;
    const node = { name: instance?.struct.name ?? undefined };
    siblings.push(nodes.push(node) - 1);
    if (instance) made.set(instance, node);
    return node;
  }
  parts.forEach(({ name, category, number, instance }, mesh) =>
    Object.assign(nodeOf(instance), { name, mesh, extras: { category, number } }),
  );
  return { nodes, roots };
}

function describeMaterial(category: string | null): object {
  const baseColorFactor = [...(COLOURS.get(category ?? "") ?? PLAIN_COLOUR), 1];
  return {
    name: category ?? "plain",
    doubleSided: true,
    pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0, roughnessFactor: 0.9 },
  };
}

function pack(json: string, arrays: readonly (Float32Array | Uint32Array)[]): Uint8Array {
  const text = new TextEncoder().encode(json);
  const textLength = 4 * Math.ceil(text.length / 4);
  const dataLength = arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const file = new Uint8Array(20 + textLength + (dataLength > 0 ? 8 + dataLength : 0));
  let offset = 0;
  const append = ({ buffer, byteOffset, byteLength }: ArrayBufferView): void => {
    file.set(new Uint8Array(buffer, byteOffset, byteLength), offset);
    offset += byteLength;
  };
  append(Uint32Array.of(Tag.file, 2, file.length, textLength, Tag.json));
  append(text);
  append(new TextEncoder().encode(" ".repeat(textLength - text.length)));
  if (dataLength > 0) [Uint32Array.of(dataLength, Tag.binary), ...arrays].forEach(append);
  return file;
}
