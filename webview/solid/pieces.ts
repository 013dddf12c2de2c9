import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh as Surface,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  Vector3,
} from "three";
import type { Mesh } from "../../src/export/mesh.js";

const WALL_COLOUR = "#d9d6cf";
const EDGE_COLOUR = "#30343a";

/**
 * A mesh as three.js objects, moved to the origin and scaled to a radius of 1, since the GPU has
 * only single precision. `identities` is the same with each piece painted in its own number.
 */
export class Pieces {
  readonly visible = new Group();
  readonly identities = new Group();
  /** Half the size of the box around it. */
  readonly reach: Vector3;
  private readonly resting: Float32Array;
  private readonly positions: BufferAttribute;
  private readonly colours: BufferAttribute;
  private readonly geometries: BufferGeometry[] = [];
  private explosion = 0;

  constructor(readonly mesh: Mesh) {
    this.resting = normalise(mesh.positions);
    this.reach = new Box3().setFromArray(this.resting).getSize(new Vector3()).divideScalar(2);
    this.positions = new BufferAttribute(this.resting.slice(), 3);
    this.colours = new BufferAttribute(new Float32Array(this.resting.length), 3);
    const numbers = new BufferAttribute(new Uint8Array(this.resting.length), 3, true);
    this.forEachPiece((piece, start, end) => {
      for (let i = start; i < end; i += 3)
        numbers.array.set([(piece + 1) >> 16, (piece + 1) >> 8, piece + 1], i);
    });

    const { edges, curves, points } = sortLines(mesh);
    // The offset lets edges win against the faces that they lie on.
    const surface = {
      vertexColors: true,
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    };
    for (const [group, colours, material] of [
      [this.visible, this.colours, new MeshLambertMaterial({ ...surface, flatShading: true })],
      [this.identities, numbers, new MeshBasicMaterial(surface)],
    ] as const) {
      group.add(
        new Surface(this.geometry(mesh.triangles, colours), material),
        new LineSegments(this.geometry(curves, colours), new LineBasicMaterial({ vertexColors: true })),
        new Points(
          this.geometry(points, colours),
          new PointsMaterial({ vertexColors: true, size: 6, sizeAttenuation: false }),
        ),
      );
    }
    const opacity = Math.min(0.7, Math.max(0.1, 60_000 / edges.length));
    this.visible.add(
      new LineSegments(
        this.geometry(edges, this.colours),
        new LineBasicMaterial({ color: EDGE_COLOUR, transparent: true, opacity }),
      ),
    );
    for (const object of [...this.visible.children, ...this.identities.children])
      object.frustumCulled = false;
  }

  /** Null is the colour of walls. */
  paint(colourOf: (piece: number) => string | null): void {
    const parsed = new Map<string, number[]>();
    this.forEachPiece((piece, start, end) => {
      const name = colourOf(piece) ?? WALL_COLOUR;
      if (!parsed.has(name)) parsed.set(name, new Color(name).toArray());
      const colour = parsed.get(name)!;
      for (let i = start; i < end; i += 3) this.colours.array.set(colour, i);
    });
    this.colours.needsUpdate = true;
  }

  /** Moves the pieces apart, and shrinks the whole to stay in view. */
  explode(amount: number): void {
    if (amount === this.explosion) return;
    this.explosion = amount;
    const [box, centre] = [new Box3(), new Vector3()];
    this.forEachPiece((_, start, end) => {
      const middle = box.setFromArray(this.resting.subarray(start, end)).getCenter(centre).toArray();
      // An island slides through the piece around it. Lifting small pieces keeps their tops from flickering.
      middle[2] += 0.05 * (1 - box.min.distanceTo(box.max) / 2);
      for (let i = start; i < end; i++)
        this.positions.array[i] = (this.resting[i] + amount * middle[i % 3]) / (1 + amount);
    });
    this.positions.needsUpdate = true;
  }

  dispose(): void {
    for (const geometry of this.geometries) geometry.dispose();
    for (const object of [...this.visible.children, ...this.identities.children])
      ((object as Surface).material as MeshBasicMaterial).dispose();
  }

  private geometry(indices: Uint32Array, colours: BufferAttribute): BufferGeometry {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    this.geometries.push(geometry.setAttribute("position", this.positions).setAttribute("color", colours));
    return geometry;
  }

  /** With the range of the piece's coordinates. */
  private forEachPiece(visit: (piece: number, start: number, end: number) => void): void {
    const { pieces, pointStarts } = this.mesh;
    pieces.forEach((_, piece) => visit(piece, 3 * pointStarts[piece], 3 * pointStarts[piece + 1]));
  }
}

function normalise(positions: Float64Array): Float32Array {
  const box = new Box3().setFromArray(positions);
  const centre = box.getCenter(new Vector3()).toArray();
  const radius = box.getSize(new Vector3()).length() / 2 || 1;
  return Float32Array.from(positions, (value, i) => (value - centre[i % 3]) / radius);
}

/** The edges of surfaces, the pieces that are only lines, and those that are only points. */
function sortLines({
  pieces,
  pointStarts,
  triangleStarts,
  lines,
  lineStarts,
}: Mesh): Record<"edges" | "curves" | "points", Uint32Array> {
  const [edges, curves, points]: number[][] = [[], [], []];
  pieces.forEach((_, piece) => {
    const hasSurface = triangleStarts[piece + 1] > triangleStarts[piece];
    for (let i = 2 * lineStarts[piece]; i < 2 * lineStarts[piece + 1]; i++)
      (hasSurface ? edges : curves).push(lines[i]);
    if (hasSurface || lineStarts[piece + 1] > lineStarts[piece]) return;
    for (let point = pointStarts[piece]; point < pointStarts[piece + 1]; point++) points.push(point);
  });
  return {
    edges: Uint32Array.from(edges),
    curves: Uint32Array.from(curves),
    points: Uint32Array.from(points),
  };
}
