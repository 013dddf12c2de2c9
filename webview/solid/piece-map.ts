import { type Camera, type Object3D, type WebGLRenderer, WebGLRenderTarget } from "three";
import type { Point } from "../../src/geometry/point.js";

/** In pixels: a click may miss a line by this much. */
const REACH = 3;

/** Which piece is seen at each pixel. It serves picking, and keeps the numbers of hidden pieces hidden. */
export class PieceMap {
  private readonly pixels: Uint8Array;

  constructor(
    renderer: WebGLRenderer,
    identities: Object3D,
    camera: Camera,
    private readonly width: number,
    private readonly height: number,
  ) {
    const target = new WebGLRenderTarget(width, height);
    this.pixels = new Uint8Array(4 * width * height);
    renderer.setRenderTarget(target);
    renderer.render(identities, camera);
    renderer.readRenderTargetPixels(target, 0, 0, width, height, this.pixels);
    renderer.setRenderTarget(null);
    target.dispose();
  }

  pieceNear([x, y]: Point): number | null {
    for (let reach = 0; reach <= REACH; reach++) {
      for (let down = -reach; down <= reach; down++) {
        for (let across = -reach; across <= reach; across++) {
          const piece = this.pieceAt(Math.round(x) + across, Math.round(y) + down);
          if (piece !== null) return piece;
        }
      }
    }
    return null;
  }

  /** For each piece in sight, the largest first: how many pixels it has, and the one nearest to their middle. */
  patches(): { piece: number; size: number; at: Point }[] {
    const patches = new Map<
      number,
      { piece: number; size: number; sumX: number; sumY: number; at: Point; miss: number }
    >();
    this.forEachPixel((piece, x, y) => {
      let patch = patches.get(piece);
      if (!patch)
        patches.set(piece, (patch = { piece, size: 0, sumX: 0, sumY: 0, at: [x, y], miss: Infinity }));
      patch.size++;
      patch.sumX += x;
      patch.sumY += y;
    });
    this.forEachPixel((piece, x, y) => {
      const patch = patches.get(piece)!;
      const miss = (x - patch.sumX / patch.size) ** 2 + (y - patch.sumY / patch.size) ** 2;
      if (miss < patch.miss) [patch.miss, patch.at] = [miss, [x, y]];
    });
    return [...patches.values()].sort((first, second) => second.size - first.size);
  }

  private forEachPixel(visit: (piece: number, x: number, y: number) => void): void {
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const piece = this.pieceAt(x, y);
        if (piece !== null) visit(piece, x, y);
      }
    }
  }

  private pieceAt(x: number, y: number): number | null {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return null;
    // WebGL's rows run upwards.
    const i = 4 * ((this.height - 1 - y) * this.width + x);
    const number = (this.pixels[i] << 16) | (this.pixels[i + 1] << 8) | this.pixels[i + 2];
    return number === 0 ? null : number - 1;
  }
}
