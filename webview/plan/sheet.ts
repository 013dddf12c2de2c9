import { h } from "../dom.js";
import { toPlan, toScreen, type View } from "./camera.js";
import { type Painting, Pen } from "./pen.js";

/** How much of a frame a sheet may spend on drawing: while the view moves, and at rest or to finish a quick drawing. */
const [SHORT_SLICE_MS, LONG_SLICE_MS] = [7, 35];
const REST_MS = 150;

/** One drawing of the sheet, under way. */
interface Pass {
  readonly drawing: Painting;
  readonly view: View;
  spent: number;
}

/**
 * A canvas that is drawn a slice at a time, out of sight. Meanwhile the last finished drawing is
 * moved and stretched to follow the view, so panning stays smooth on a plan of any size.
 */
export class Sheet {
  readonly element = h("div", { class: "sheet" });
  private shown = createContext();
  private hidden = createContext();
  private shownView?: View;
  private pass?: Pass;
  private lastView?: View;
  private movedAt = -Infinity;
  private isStale = true;
  private lastCost = 0;

  constructor(private readonly draw: (pen: Pen) => Painting) {}

  /** Says that what `draw` draws has changed. */
  invalidate(): void {
    [this.isStale, this.pass] = [true, undefined];
  }

  /** Does one frame's work, and says whether the sheet is now up to date. */
  advance(view: View): boolean {
    if (!this.pass && (this.isStale || !this.shows(view))) {
      this.pass = { drawing: this.draw(new Pen(this.hidden, view)), view, spent: 0 };
      this.isStale = false;
    }
    if (this.pass) this.drawSlice(this.pass, view);
    if (this.shownView) this.place(this.shownView, view);
    return !this.pass && this.shows(view);
  }

  private drawSlice(pass: Pass, view: View): void {
    const start = performance.now();
    if (this.lastView && !isSameView(view, this.lastView)) this.movedAt = start;
    this.lastView = view;
    const mayTakeLong = start - this.movedAt > REST_MS || this.lastCost + pass.spent < LONG_SLICE_MS;
    const budget = mayTakeLong ? LONG_SLICE_MS : SHORT_SLICE_MS;
    let isDone = false;
    while (!isDone && performance.now() - start < budget) {
      isDone = pass.drawing.next().done!;
      // A canvas only records calls until it is read, which would put all the cost into one frame.
      this.hidden.getImageData(0, 0, 1, 1);
    }
    pass.spent += performance.now() - start;
    if (!isDone) return;
    [this.shown, this.hidden] = [this.hidden, this.shown];
    [this.shownView, this.lastCost, this.pass] = [pass.view, pass.spent, undefined];
    this.element.replaceChildren(this.shown.canvas);
  }

  private place(drawn: View, view: View): void {
    const [left, top] = toScreen(view, toPlan(drawn, [0, 0]));
    Object.assign(this.shown.canvas.style, {
      width: `${drawn.width}px`,
      height: `${drawn.height}px`,
      transform: this.shows(view) ? "" : `translate(${left}px, ${top}px) scale(${view.scale / drawn.scale})`,
    });
  }

  private shows(view: View): boolean {
    return this.shownView !== undefined && isSameView(view, this.shownView);
  }
}

function createContext(): CanvasRenderingContext2D {
  return h<HTMLCanvasElement>("canvas").getContext("2d", { willReadFrequently: true })!;
}

function isSameView(first: View, second: View): boolean {
  return (["x", "y", "scale", "width", "height"] as const).every((key) => first[key] === second[key]);
}
