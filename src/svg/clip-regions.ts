import { colord } from "colord";
import { type Affine2d, IDENTITY_2D, multiply2d } from "../geometry/affine2d.js";
import type { Box } from "../geometry/box.js";
import { quote } from "./findings.js";
import { Budget, limitError, readerLimits } from "./limits.js";
import { OUTLINES } from "./outline.js";
import { type Placed, unplaced, type Visitor } from "./placed.js";
import { readTransform } from "./positioning.js";
import type { Source, UseInstance } from "./source.js";
import { splitUrl } from "./style/paint.js";
import { drawBasicShape } from "./tracing/basic-shapes.js";
import { type Clip, ClipArea } from "./tracing/clip.js";
import { percentBase } from "./tracing/lengths.js";
import { drawRoundedBox } from "./tracing/rounded-box.js";
import { SegmentList } from "./tracing/segment-list.js";
import { Tracer } from "./tracing/tracer.js";
import type { XmlElement } from "./xml/element.js";

type Property = "clip-path" | "mask";

/** Works out the clips that clip paths, masks and viewports put on elements, and the boxes they refer to. */
export class ClipRegions {
  private readonly tracer = new Tracer(new Budget("segments"));
  private readonly edges = new Budget("clipSegments");
  private readonly open = new Set<XmlElement>();
  /** Converters put one clip path on thousands of elements in a row. */
  private readonly lastUses = new Map<
    XmlElement,
    { transform: Affine2d; outer: Clip | null; clip: Clip | null }
  >();

  constructor(
    private readonly source: Source,
    private readonly walk: (placed: Placed, visitor: Visitor) => void,
  ) {}

  /** The clip around an element together with its own. `toOwn` maps its measured box to its coordinates. */
  clipOf(placed: Placed, toOwn = IDENTITY_2D): Clip | null {
    const { own } = placed.style;
    if (own["clip-path"] === undefined && own.mask === undefined) return placed.clip;
    const measure = (): Box => this.measure(placed, toOwn);
    return this.apply("mask", { ...placed, clip: this.apply("clip-path", placed, measure) }, measure);
  }

  /** The clip of a viewport. */
  frame(box: Box, placed: Placed): Clip {
    const outline = this.trace(placed.transform, () => drawRoundedBox(this.tracer, ...box, 0, 0));
    return { areas: [this.createArea(outline)], outer: placed.clip };
  }

  /** The bounding box of an element's geometry, in its own coordinates. */
  measure(instance: UseInstance, transform = IDENTITY_2D): Box {
    this.source.pinned.add(instance.element);
    const diagonals = new SegmentList();
    const shape = (placed: Placed): void => {
      if (this.traceShape(placed).length === 0) return;
      const [x, y, width, height] = this.tracer.segments.boxFrom(0);
      diagonals.push(x, y, x + width, y + height, 0, 0);
    };
    this.walk({ ...unplaced(instance), transform }, { shape, other: () => {}, isBare: true });
    return diagonals.count > 0 ? diagonals.boxFrom(0) : [0, 0, 0, 0];
  }

  private apply(property: Property, placed: Placed, measure: () => Box): Clip | null {
    const { element, style, clip } = placed;
    const value = style.own[property];
    if (value === undefined || value === "none") return clip;
    const { url } = splitUrl(value);
    if (url === null) return this.applyBasicShape(property, value, placed, measure);
    const target = this.source.resolve(url, element, property);
    if (!target) return clip;
    const tag = property === "mask" ? "mask" : "clipPath";
    if (target.name === tag && !this.open.has(target)) return this.applyElement(target, placed, measure);
    const fault = target.name === tag ? "refers to itself" : `is not a ${tag}`;
    this.source.findings.addAt(
      "broken-reference",
      `${quote(url)} ${fault}, so it is ignored.`,
      element,
      property,
    );
    return clip;
  }

  private applyBasicShape(
    property: Property,
    value: string,
    placed: Placed,
    measure: () => Box,
  ): Clip | null {
    const [, name, list] = /\b([a-z]{1,10})\(([^()]{0,100000})\)/.exec(value) ?? [];
    const { width, height } = placed.viewport;
    const box: Box = value.includes("view-box") ? [0, 0, width, height] : measure();
    let isKnown = false;
    const outline = this.trace(placed.transform, () => {
      isKnown =
        property === "clip-path" && drawBasicShape(this.tracer, name, list, box, placed.style.inherited);
    });
    if (isKnown && !this.tracer.overflowed) {
      return { areas: [this.createArea(outline, value.includes("evenodd"))], outer: placed.clip };
    }
    this.source.findings.addAt(
      "unsupported",
      `The ${property} ${quote(value)} is not applied.`,
      placed.element,
      property,
    );
    return placed.clip;
  }

  private applyElement(element: XmlElement, user: Placed, measure: () => Box): Clip | null {
    const { source } = this;
    const isMask = element.name === "mask";
    const isInBox = element.get(isMask ? "maskContentUnits" : "clipPathUnits") === "objectBoundingBox";
    const last = this.lastUses.get(element);
    if (last?.outer === user.clip && last.transform.every((entry, i) => entry === user.transform[i]))
      return last.clip;

    if (this.open.add(element).size > readerLimits.nesting) throw limitError("nesting");
    const style = source.cascade.styleInPlace(element);
    const content = { ...unplaced({ element, style, viewport: user.viewport }), transform: user.transform };
    if (!isMask) content.transform = multiply2d(user.transform, readTransform(content, source, measure));
    if (isInBox) {
      const [x, y, width, height] = measure();
      content.transform = multiply2d(content.transform, [width, 0, 0, height, x, y]);
    }
    const areas = this.collectAreas(content, isMask);
    const outer = isMask
      ? this.maskRegion(content, user, measure)
      : this.apply("clip-path", { ...user, element, style }, measure);
    this.open.delete(element);

    const clip = areas ? { areas, outer } : outer;
    const dependsOnUser = isInBox || outer !== user.clip;
    if (!dependsOnUser) this.lastUses.set(element, { transform: user.transform, outer, clip });
    return clip;
  }

  /** The box outside which a mask shows nothing, together with its user's clip. */
  private maskRegion(mask: UseInstance, user: Placed, measure: () => Box): Clip | null {
    const { element } = mask;
    const isInBox = element.get("maskUnits") !== "userSpaceOnUse";
    const sides = ["x", "y", "width", "height"];
    // By default the region holds all of its user.
    if (isInBox && sides.every((side) => element.get(side) === undefined)) return user.clip;
    const viewport = isInBox ? { width: 1, height: 1 } : user.viewport;
    const [x, y, width, height] = sides.map(
      (side, i) =>
        this.source.length({ ...mask, viewport }, side) ?? (i < 2 ? -0.1 : 1.2) * percentBase(side, viewport),
    );
    const [left, top, across, down] = isInBox ? measure() : [0, 0, 1, 1];
    const size = [Math.max(0, width * across), Math.max(0, height * down)] as const;
    return this.frame([left + x * across, top + y * down, ...size], user);
  }

  /** Null, with a finding, when the content is more than filled shapes. */
  private collectAreas(content: Placed, isMask: boolean): ClipArea[] | null {
    const areas: ClipArea[] = [];
    const unread: XmlElement[] = [];
    const isByAlpha =
      content.style.own["mask-type"] === "alpha" || content.element.get("mask-type") === "alpha";
    const shape = (placed: Placed): void => {
      const { fill, stroke, color, "fill-rule": fillRule, "clip-rule": clipRule } = placed.style.inherited;
      const colour = fill.colour === "currentcolor" ? color : fill.colour;
      if (isMask && fill.url === null && colour === null) {
        if (stroke.colour !== null || stroke.url !== null) unread.push(placed.element);
        return;
      }
      const shows = !isMask || isByAlpha || colour === null || colord(colour.hex).brightness() > 0;
      const isEvenOdd = (isMask ? fillRule : clipRule) === "evenodd";
      areas.push(this.createArea(this.traceShape(placed), isEvenOdd, shows, placed.clip));
    };
    this.walk(content, { shape, other: ({ element }) => unread.push(element), isClipPath: !isMask });
    if (unread.length === 0) return areas;
    const message = `This ${content.element.name} is not applied, since its <${unread[0].name}> is not a filled shape.`;
    this.source.findings.add("unsupported", message, content.element.nameRange());
    return null;
  }

  private createArea(...[outline, ...rest]: ConstructorParameters<typeof ClipArea>): ClipArea {
    this.edges.spend(1 + outline.length / 4);
    return new ClipArea(outline, ...rest);
  }

  private traceShape(placed: Placed): Float64Array {
    return this.trace(placed.transform, () =>
      OUTLINES.get(placed.element.name)!(this.tracer, placed, this.source),
    );
  }

  /** The segments of a closed outline, good until the next call. */
  private trace(transform: Affine2d, draw: () => void): Float64Array {
    const { tracer } = this;
    tracer.discard(0);
    tracer.begin(0, transform, true, false);
    draw();
    tracer.end();
    return tracer.segments.coordinates.subarray(0, tracer.overflowed ? 0 : 4 * tracer.segments.count);
  }
}
