import { Collector, type DraftShape } from "./collect.js";
import type { Drawing, ReadOptions, StatedScale } from "./drawing.js";
import { readPage } from "./page.js";
import { readSheetNotes } from "./sheet-notes.js";
import { hrefName, Source } from "./source.js";
import { clipSegments } from "./tracing/clip.js";
import { markHalvedStrokes } from "./tracing/halved-strokes.js";
import type { SegmentList } from "./tracing/segment-list.js";
import { stitchCurves } from "./tracing/stitch.js";
import { Walker } from "./walk.js";

/** Paper sizes are whole millimetres, so 1:50 on A1 and 1:100 on A3 differ a little. */
const AGREEMENT = 0.003;

/** The line work that a browser would draw for an SVG. Throws an `InputError` for text that is not one. */
export function readSvg(text: string, options: ReadOptions = {}): Drawing {
  if (typeof text !== "string") throw new TypeError("Expected the text of an SVG. Use decodeSvg for bytes.");
  const source = new Source(text);
  const page = readPage(source);
  const found = new Collector(source, page, options);
  new Walker(source).walkRoot(page.root, found);

  const { segments: traced, curves } = found.tracer;
  markHalvedStrokes(found.shapes, traced, found.clips);
  const segments = clipSegments(stitchCurves(traced, curves), found.clips);
  const texts = found.texts.toArray();
  const statedScales = [...found.units.list(found.shapes), ...readSheetNotes(texts, page)];
  reportImages(found, source);
  return {
    shapes: segments === traced ? found.shapes : renumberShapes(found.shapes, segments),
    segments: segments.coordinates.slice(0, 4 * segments.count),
    segmentShapes: segments.shapes.slice(0, segments.count),
    segmentFlags: segments.flags.slice(0, segments.count),
    groups: found.groups,
    texts,
    layers: found.layers.list(),
    unmatchedLayers: found.layers.unmatched(),
    findings: source.findings.toArray(),
    bitmaps: found.images.length,
    viewBox: page.viewBox,
    background: page.background,
    metresPerPageUnit: page.metresPerPageUnit,
    statedScales,
    metresPerUnit: agreedScale(statedScales),
  };
}

/** An exporter's word goes before a note's. */
function agreedScale(statements: readonly StatedScale[]): number | null {
  const usable = statements.filter(({ objection }) => objection === null);
  const values = usable
    .filter(({ kind }) => kind === usable[0].kind)
    .map(({ metresPerUnit }) => metresPerUnit!);
  return values.length > 0 && values.every((it) => Math.abs(it / values[0] - 1) < AGREEMENT)
    ? values[0]
    : null;
}

/** Gives each shape its new stretch of segments, and drops those that have none left. */
function renumberShapes(shapes: readonly DraftShape[], segments: SegmentList): DraftShape[] {
  const kept: DraftShape[] = [];
  for (let segment = 0; segment < segments.count; segment++) {
    const shape = shapes[segments.shapes[segment]];
    if (shape !== kept[kept.length - 1]) {
      kept.push(shape);
      shape.firstSegment = segment;
    }
    shape.endSegment = segment + 1;
    segments.shapes[segment] = kept.length - 1;
  }
  return kept;
}

function reportImages({ images, hasLines, shapes }: Collector, { findings, document }: Source): void {
  for (const image of new Set(images)) {
    const address = image.get(hrefName(image)) ?? "";
    if (/^data:image\/svg|^(?!data:).*\.svgz?$/i.test(address)) {
      findings.add("unsupported", "An SVG that is shown as an image is not read.", image.nameRange());
    }
  }
  // Figma and Sketch show a bitmap as the pattern of a rectangle.
  const isOnlyPattern =
    shapes.length > 0 &&
    shapes.every((shape) => shape.tag === "rect" && shape.stroke === null) &&
    shapes.some((shape) => shape.patterned);
  const picture = !hasLines
    ? images[0]?.nameRange()
    : isOnlyPattern && document.hasImage
      ? shapes[0].range
      : undefined;
  if (picture)
    findings.add(
      "bitmap-only",
      "The drawing is only a bitmap and has no lines. Trace it, or export it as vectors.",
      picture,
    );
}
