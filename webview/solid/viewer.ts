import { AmbientLight, DirectionalLight, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/examples/jsm/controls/OrbitControls.js";
import type { Mesh } from "../../src/export/mesh.js";
import { distance, type Point } from "../../src/geometry/point.js";
import { h, oncePerFrame } from "../dom.js";
import { Lettering } from "../face-lettering.js";
import type { Theme } from "../theme.js";
import { PieceMap } from "./piece-map.js";
import { Pieces } from "./pieces.js";

const FIELD_OF_VIEW = 30;
/** Numbers wait until the view has been still for this long. */
const SETTLE_MS = 150;
/** The pixels that a surface, and a line, must show to be numbered. */
const [LEAST_PATCH, LEAST_LINE] = [260, 24];
const LEAST_DRAG = 4;

export interface Look {
  readonly theme: Theme;
  readonly explode: number;
  /** Of the first view above the ground, in radians. */
  readonly elevation: number;
  readonly colourOf: (piece: number) => string | null;
  readonly labelOf: (piece: number) => string | null;
  readonly pick: (piece: number | null, event: MouseEvent | KeyboardEvent) => void;
}

/** Shows a mesh with z up. The constructor throws where there is no WebGL. */
export class Viewer {
  private readonly renderer = new WebGLRenderer({ antialias: true, alpha: true });
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly scene = new Scene();
  private readonly labels = h<HTMLCanvasElement>("canvas", { class: "labels" });
  private readonly controls: OrbitControls;
  private shown?: { readonly pieces: Pieces; readonly look: Look };
  private settling?: number;
  private hasMoved = false;
  private readonly redraw = oncePerFrame(() => this.draw());

  constructor(private readonly surface: HTMLElement) {
    const { camera } = this;
    camera.up.set(0, 0, 1);
    const lamp = new DirectionalLight("white", 1.5);
    lamp.position.set(-0.7, 0.4, 1);
    camera.add(lamp, lamp.target);
    this.scene.add(camera, new AmbientLight("white", 1.75));
    surface.append(this.renderer.domElement, this.labels);

    this.controls = new OrbitControls(camera, surface);
    Object.assign(this.controls, { zoomToCursor: true, minDistance: 0.01, maxDistance: 50 });
    this.controls.addEventListener("change", this.redraw);
    this.controls.addEventListener("start", () => (this.hasMoved = true));
    this.renderer.domElement.addEventListener("webglcontextrestored", this.redraw);
    this.listen();
    new ResizeObserver(() => this.reframe()).observe(surface);
  }

  show(mesh: Mesh, look: Look): void {
    let pieces = this.shown?.pieces;
    if (!pieces || pieces.mesh !== mesh) {
      pieces?.visible.removeFromParent();
      pieces?.dispose();
      this.scene.add((pieces = new Pieces(mesh)).visible);
    }
    pieces.paint(look.colourOf);
    pieces.explode(look.explode);
    this.shown = { pieces, look };
    this.reframe();
  }

  showAll(): void {
    const { camera, controls, surface } = this;
    camera.position.set(0.3, -0.95, Math.tan(this.shown?.look.elevation ?? 1));
    camera.lookAt(controls.target.set(0, 0, 0));
    const slope = Math.tan((FIELD_OF_VIEW * Math.PI) / 360) / 1.08;
    const aspect = surface.clientWidth / surface.clientHeight || 1;
    const reach = this.shown?.pieces.reach ?? new Vector3(1, 1, 1);
    const distances = Array.from({ length: 8 }, (_, corner) => {
      const signs = new Vector3(corner & 1 ? 1 : -1, corner & 2 ? 1 : -1, corner & 4 ? 1 : -1);
      const { x, y, z } = signs.multiply(reach).applyQuaternion(camera.quaternion.clone().invert());
      return z + Math.max(Math.abs(x) / aspect, Math.abs(y)) / slope;
    });
    camera.position.setLength(Math.max(...distances, 1));
    controls.update();
    this.hasMoved = false;
    this.redraw();
  }

  zoomBy(factor: number): void {
    this.hasMoved = true;
    this.camera.position.lerp(this.controls.target, 1 - 1 / factor);
    this.controls.update();
  }

  private reframe(): void {
    if (this.hasMoved) this.redraw();
    else this.showAll();
  }

  private listen(): void {
    const { surface, controls } = this;
    let pressedAt: Point = [0, 0];
    surface.addEventListener("pointerdown", (event) => (pressedAt = [event.clientX, event.clientY]));
    surface.addEventListener("click", (event) => {
      const { left, top } = surface.getBoundingClientRect();
      if (distance([event.clientX, event.clientY], pressedAt) < LEAST_DRAG)
        this.pick([event.clientX - left, event.clientY - top], event);
    });
    surface.addEventListener("keydown", (event) => {
      const move = (right: number, down: number) => (): void => {
        this.hasMoved = true;
        if (event.shiftKey) return controls.pan(-30 * right, -30 * down);
        controls.rotateLeft(-0.15 * right);
        controls.rotateUp(-0.15 * down);
      };
      const actions: Partial<Record<string, () => void>> = {
        ArrowLeft: move(-1, 0),
        ArrowRight: move(1, 0),
        ArrowUp: move(0, -1),
        ArrowDown: move(0, 1),
        "+": () => this.zoomBy(1.25),
        "=": () => this.zoomBy(1.25),
        "-": () => this.zoomBy(0.8),
        "0": () => this.showAll(),
        Enter: () => this.pick([surface.clientWidth / 2, surface.clientHeight / 2], event),
        Escape: () => this.shown?.look.pick(null, event),
      };
      if (event.ctrlKey || event.metaKey || event.altKey || !actions[event.key]) return;
      event.preventDefault();
      actions[event.key]!();
    });
  }

  private pick(pixel: Point, event: MouseEvent | KeyboardEvent): void {
    this.shown?.look.pick(this.pieceMap(this.shown.pieces).pieceNear(pixel), event);
  }

  private pieceMap({ identities }: Pieces): PieceMap {
    return new PieceMap(
      this.renderer,
      identities,
      this.camera,
      this.surface.clientWidth,
      this.surface.clientHeight,
    );
  }

  private draw(): void {
    const { renderer, camera, surface, labels } = this;
    const { clientWidth: width, clientHeight: height } = surface;
    clearTimeout(this.settling);
    if (width === 0 || height === 0) return;
    const [pixelWidth, pixelHeight] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (labels.width !== pixelWidth || labels.height !== pixelHeight) {
      renderer.setSize(pixelWidth, pixelHeight, false);
      Object.assign(labels, { width: pixelWidth, height: pixelHeight });
    }
    // The model lies within 1 of the origin, so the depth range can be tight.
    const range = camera.position.length();
    Object.assign(camera, {
      aspect: width / height,
      near: Math.max(range - 1.5, 0.005),
      far: range + 1.5,
    });
    camera.updateProjectionMatrix();
    renderer.render(this.scene, camera);
    labels.getContext("2d")!.reset();
    surface.ariaBusy = "true";
    this.settling = window.setTimeout(() => this.drawNumbers(), SETTLE_MS);
  }

  private drawNumbers(): void {
    if (!this.shown || this.surface.clientWidth === 0) return;
    const { pieces, look } = this.shown;
    const { triangleStarts } = pieces.mesh;
    const context = this.labels.getContext("2d")!;
    context.scale(devicePixelRatio, devicePixelRatio);
    const lettering = new Lettering(context, look.theme);
    for (const { piece, size, at } of this.pieceMap(pieces).patches()) {
      const label = look.labelOf(piece);
      const least = triangleStarts[piece + 1] > triangleStarts[piece] ? LEAST_PATCH : LEAST_LINE;
      if (label !== null && size >= least) lettering.write([label], at, 11);
    }
    this.surface.ariaBusy = "false";
  }
}
