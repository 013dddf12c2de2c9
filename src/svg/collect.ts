import { type Affine2d, IDENTITY_2D } from "../geometry/affine2d.js";
import type { Group, ReadOptions, Shape } from "./drawing.js";
import { ExporterUnits } from "./exporter-units.js";
import { Layers } from "./layers.js";
import { Budget } from "./limits.js";
import { isLabelBox, isLettering, type Name, namesOf, NO_NAMES, titleOf } from "./names.js";
import { OUTLINES } from "./outline.js";
import type { Page } from "./page.js";
import { isVisible, type Placed, unplaced, type Visitor } from "./placed.js";
import type { Source } from "./source.js";
import { type Appearance, appearanceOf } from "./style/appearance.js";
import { TextList } from "./text/text-list.js";
import { createRun, type Run } from "./text/text-runs.js";
import type { Clip } from "./tracing/clip.js";
import { Tracer } from "./tracing/tracer.js";
import type { XmlElement } from "./xml/element.js";

export type DraftShape = { -readonly [Key in keyof Shape]: Shape[Key] };

/** What holds inside a group. */
interface Scope {
  readonly group: number;
  readonly names: readonly string[];
  readonly lettering: boolean;
  readonly editable: boolean;
  readonly placed: Placed;
  readonly firstSegment: number;
}

const MOST_NAMES = 32;
const NO_CLASSES: readonly string[] = [];

/** Gathers the shapes, text, groups and layers that a walk shows. */
export class Collector implements Visitor {
  readonly tracer = new Tracer(new Budget("segments"));
  readonly shapes: DraftShape[] = [];
  /** One for each shape. */
  readonly clips: (Clip | null)[] = [];
  readonly groups: Group[] = [];
  readonly images: XmlElement[] = [];
  readonly layers: Layers;
  readonly texts: TextList;
  readonly units: ExporterUnits;
  /** Whether there is any line work, before the choice of layers. */
  hasLines = false;
  private readonly scopes: Scope[] = [];
  private scope: Scope;
  private last: { shape: Placed; appearance: Appearance } | null = null;
  /** The attribute names of the last shape that had no name among them. */
  private namelessKeys: readonly string[] = [];

  constructor(
    private readonly source: Source,
    private readonly page: Page,
    options: ReadOptions,
  ) {
    this.layers = new Layers(options);
    this.texts = new TextList(source);
    this.units = new ExporterUnits(page);
    this.scope = {
      group: -1,
      names: [],
      lettering: false,
      editable: !source.cascade.sheet.countsSiblings,
      placed: unplaced(page.root),
      firstSegment: 0,
    };
  }

  enter(placed: Placed, transform: Affine2d): void {
    const { element } = placed;
    const outer = this.scope;
    const lettering = outer.lettering || isLettering(element);
    const names = namesOf(element, !lettering && element.name !== "use");
    const name = names.find(({ kind }) => kind !== "class")?.name ?? null;
    const classes =
      names === NO_NAMES
        ? NO_CLASSES
        : names
            .filter(({ kind }) => kind === "class")
            .map((one) => one.name)
            .slice(0, MOST_NAMES);
    const title = titleOf(element, names);
    const group =
      this.groups.push({ tag: element.name, name, title, classes, parent: outer.group, transform }) - 1;
    this.scopes.push(outer);
    this.scope = {
      group,
      names: this.withOuterNames(names),
      lettering,
      // Without its first child, a switch would show its next.
      editable:
        outer.editable &&
        element.name !== "use" &&
        element.name !== "switch" &&
        !this.source.pinned.has(element),
      placed,
      firstSegment: this.tracer.segments.count,
    };
    this.layers.enter(names);
    this.units.readGroup(placed);
    const letter = lettering ? element.get("data-text") : undefined;
    if (letter) this.addText(this.texts.layOutGlyph(placed, letter), placed, this.scope.names);
  }

  leave(): void {
    const { lettering, placed, firstSegment, names } = this.scope;
    if (lettering) this.addOutlinedText(placed, firstSegment, names);
    this.layers.leave();
    this.scope = this.scopes.pop()!;
  }

  shape(placed: Placed): void {
    const { element } = placed;
    if (isLabelBox(element)) return;
    const names = element.keys === this.namelessKeys ? NO_NAMES : namesOf(element, false);
    if (names === NO_NAMES) {
      this.namelessKeys = element.keys;
      return this.addShape(placed, this.scope.names, titleOf(element, names), this.scope.lettering);
    }
    const [allNames, firstSegment, lettering] = [
      this.withOuterNames(names),
      this.tracer.segments.count,
      isLettering(element),
    ];
    this.layers.enter(names);
    this.addShape(placed, allNames, titleOf(element, names), lettering || this.scope.lettering);
    if (lettering) this.addOutlinedText(placed, firstSegment, allNames);
    this.layers.leave();
  }

  other(placed: Placed): void {
    const names = namesOf(placed.element, false);
    this.layers.enter(names);
    if (placed.element.name !== "image")
      this.addText(this.texts.layOut(placed), placed, this.withOuterNames(names));
    else if (isVisible(placed.style)) this.images.push(placed.element);
    this.layers.leave();
  }

  private addShape(placed: Placed, names: readonly string[], title: string | null, lettering: boolean): void {
    const { tracer } = this;
    const { element, transform } = placed;
    const appearance = this.appearanceOf(placed);
    const firstSegment = tracer.segments.count;
    tracer.begin(this.shapes.length, transform, appearance.fill !== null, lettering);
    OUTLINES.get(element.name)!(tracer, placed, this.source);
    tracer.end();
    if (tracer.overflowed) {
      this.source.findings.add(
        "bad-attribute",
        `This ${element.name} is too far out to draw, so it is skipped.`,
        element.nameRange(),
      );
      tracer.discard(firstSegment);
    }
    const endSegment = tracer.segments.count;
    if (endSegment === firstSegment) return;
    this.hasLines = true;
    if (!this.layers.addShape(appearance.stroke, endSegment - firstSegment))
      return tracer.discard(firstSegment);
    this.clips.push(placed.clip);
    // Spelled out, since spreading would take several times as long.
    this.shapes.push({
      tag: element.name,
      range: element.range,
      useRange: placed.use?.range ?? null,
      names,
      title,
      group: this.scope.group,
      transform,
      stroke: appearance.stroke,
      fill: appearance.fill,
      fillRule: appearance.fillRule,
      strokeWidth: appearance.strokeWidth,
      strokeSide: 0,
      dashed: appearance.dashed,
      lineCap: appearance.lineCap,
      patterned: appearance.patterned,
      fillOpacity: appearance.fillOpacity,
      strokeOpacity: appearance.strokeOpacity,
      lettering,
      editable: this.isEditable(placed),
      firstSegment,
      endSegment,
    });
  }

  private isEditable({ element, style }: Placed): boolean {
    const { pinned } = this.source;
    return (
      this.scope.editable &&
      element.source !== null &&
      style.own.d === undefined &&
      (pinned.size === 0 || !pinned.has(element))
    );
  }

  /** Neighbours in a file mostly look alike. */
  private appearanceOf(shape: Placed): Appearance {
    const last = this.last?.shape;
    const isAlike =
      last?.style === shape.style &&
      last.transform === shape.transform &&
      last.opacity === shape.opacity &&
      last.viewport === shape.viewport &&
      last.element.name === shape.element.name;
    if (!isAlike) this.last = { shape, appearance: appearanceOf(shape, this.source, this.page.pixel) };
    return this.last!.appearance;
  }

  private addText(runs: readonly Run[], placed: Placed, names: readonly string[]): void {
    if (runs.length > 0 && this.layers.addText()) this.texts.add(runs, placed, names);
  }

  /** Inkscape keeps the words of text that it turned into outlines. They lie where the outlines do. */
  private addOutlinedText(placed: Placed, firstSegment: number, names: readonly string[]): void {
    const text = placed.element.get("aria-label");
    const { segments } = this.tracer;
    if (!text || segments.count === firstSegment) return;
    const [x, y, width, height] = segments.boxFrom(firstSegment);
    this.addText(
      [createRun(text, x, y + height / 2, width, Math.min(width, height), IDENTITY_2D)],
      placed,
      names,
    );
  }

  private withOuterNames(names: readonly Name[]): readonly string[] {
    const outer = this.scope.names;
    return names === NO_NAMES ? outer : [...names.map(({ name }) => name), ...outer].slice(0, MOST_NAMES);
  }
}
