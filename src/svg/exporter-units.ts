import { best, groupBy } from "../collections.js";
import { type Affine2d, determinant2d } from "../geometry/affine2d.js";
import { findScaleNotes } from "../notation/scale-notes.js";
import type { Shape, StatedScale } from "./drawing.js";
import type { Page } from "./page.js";
import type { Placed } from "./placed.js";

const CENTIMETRE = 0.01;
/** In metres. No printer takes a longer page, so one that is longer is the building at full size. */
const LONGEST_PAPER = 3;
const MOST_STATEMENTS = 20;

/** Gathers what the program that wrote a file says, or is known to mean, by its units. */
export class ExporterUnits {
  private readonly found = new Map<string, StatedScale>();
  private isSweetHome = false;

  constructor(private readonly page: Page) {}

  readGroup({ element, transform }: Placed): void {
    const stated = element.get("data-scale");
    for (const { ratio } of stated ? findScaleNotes(stated) : [])
      this.addRatio(`the attribute data-scale="${stated!.trim().slice(0, 20)}"`, ratio);
    const unitsPerMetre = Number(/^\[\[([^,]+),/.exec(element.get("ifc:matrix3") ?? "")?.[1]);
    this.add("IfcOpenShell's map from the model to the page", 1 / (unitsPerMetre * zoomOf(transform)), true);
    if (element.parent?.get("class") === "Floor" && element.get("class")?.startsWith("Floorplan "))
      this.add("CubiCasa's centimetres", CENTIMETRE / zoomOf(transform), true);

    if (element.parent?.parent) return;
    for (const child of element.children) {
      if (child.name === "desc") this.isSweetHome ||= child.text.includes("com.eteks.sweethome3d");
      const ratio =
        child.tag === "v:pageProperties" &&
        Number(child.get("v:drawingScale")) / Number(child.get("v:pageScale"));
      // An unscaled Visio page says 1:1.
      if (ratio && ratio > 1) this.addRatio("Visio's drawing scale", ratio);
    }
  }

  list(shapes: readonly Shape[]): StatedScale[] {
    if (this.isSweetHome) {
      // Most of its shapes are unscaled, unless an editor has resized them all since.
      const zooms = groupBy(shapes, ({ transform }) => Number(zoomOf(transform).toPrecision(6)));
      this.add("Sweet Home 3D's centimetres", CENTIMETRE / (best(zooms, ([, own]) => own.length)?.[0] ?? 1));
    }
    const { viewBox, metresPerPageUnit } = this.page;
    if (viewBox && Math.max(viewBox[2], viewBox[3]) * (metresPerPageUnit ?? 0) > LONGEST_PAPER)
      this.addRatio("a page as large as a building", 1);
    return [...this.found.values()];
  }

  private addRatio(words: string, ratio: number): void {
    this.add(words, ratio * (this.page.metresPerPageUnit ?? NaN));
  }

  private add(words: string, value: number, survivesResizing = false): void {
    if (!(value > 0 && value < Infinity) || this.found.size >= MOST_STATEMENTS) return;
    const metresPerUnit = Number(value.toPrecision(12));
    const statement = {
      kind: "exporter",
      words,
      at: null,
      metresPerUnit,
      survivesResizing,
      objection: null,
    } as const;
    this.found.set(`${words} ${metresPerUnit}`, statement);
  }
}

function zoomOf(transform: Affine2d): number {
  return Math.sqrt(Math.abs(determinant2d(transform)));
}
