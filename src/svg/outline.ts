import { quote } from "./findings.js";
import { addDecimals } from "./tracing/scan-numbers.js";
import { drawPath, PathReader, type PathSink } from "./tracing/path-data.js";
import { drawRoundedBox } from "./tracing/rounded-box.js";
import type { UseInstance, Source } from "./source.js";
import type { XmlElement } from "./xml/element.js";

type Draw = (pen: PathSink, instance: UseInstance, source: Source) => void;

/** How to draw each geometry element. */
export const OUTLINES: ReadonlyMap<string, Draw> = new Map([
  ["line", drawLine],
  ["rect", drawRect],
  ["circle", drawEllipse],
  ["ellipse", drawEllipse],
  ["polyline", drawPoints],
  ["polygon", drawPoints],
  ["path", drawPathElement],
]);

function drawLine(pen: PathSink, line: UseInstance, source: Source): void {
  pen.moveTo(source.length(line, "x1") ?? 0, source.length(line, "y1") ?? 0);
  pen.lineTo(source.length(line, "x2") ?? 0, source.length(line, "y2") ?? 0);
}

function drawRect(pen: PathSink, rect: UseInstance, source: Source): void {
  const width = source.size(rect, "width");
  const height = source.size(rect, "height");
  if (!width || !height) return;
  const [rx = 0, ry = 0] = readRadii(rect, source);
  const [x, y] = [source.geometry(rect, "x") ?? 0, source.geometry(rect, "y") ?? 0];
  const isRounded = rx > 0 && ry > 0;
  drawRoundedBox(pen, x, y, width, height, isRounded ? rx : 0, isRounded ? ry : 0);
}

function drawEllipse(pen: PathSink, shape: UseInstance, source: Source): void {
  const radius = shape.element.name === "circle" ? source.size(shape, "r") : undefined;
  const [rx, ry] = shape.element.name === "circle" ? [radius, radius] : readRadii(shape, source);
  if (!rx || !ry) return;
  const [cx, cy] = [source.geometry(shape, "cx") ?? 0, source.geometry(shape, "cy") ?? 0];
  drawRoundedBox(pen, addDecimals(cx, -rx), addDecimals(cy, -ry), 2 * rx, 2 * ry, rx, ry);
}

/** Either radius stands in for the other. */
function readRadii(shape: UseInstance, source: Source): (number | undefined)[] {
  const [rx, ry] = [source.size(shape, "rx"), source.size(shape, "ry")];
  return [rx ?? ry, ry ?? rx];
}

function drawPoints(pen: PathSink, { element }: UseInstance, source: Source): void {
  const path = drawData(pen, element, "points", element.get("points") ?? "", source);
  if (element.name === "polygon" && path.end > 0) pen.close();
}

function drawPathElement(pen: PathSink, { element, style }: UseInstance, source: Source): void {
  const property =
    style.own.d === "none" ? "" : style.own.d && /^path\(\s*(["'])([^"']*)\1\s*\)$/.exec(style.own.d)?.[2];
  const data = property ?? element.get("d") ?? "";
  if (data !== "none") drawData(pen, element, "d", data, source);
}

function drawData(
  pen: PathSink,
  element: XmlElement,
  name: "d" | "points",
  data: string,
  source: Source,
): PathReader {
  const path = new PathReader(data, name === "points");
  drawPath(path, pen);
  if (path.errorOffset >= 0) {
    const { start, end } = element.placeOf(name);
    const isAsWritten = end - start === data.length;
    const message = `The ${element.name} is drawn only up to ${quote(data.slice(path.errorOffset))}, which is not valid.`;
    source.findings.add("bad-path", message, { start: isAsWritten ? start + path.errorOffset : start, end });
  }
  return path;
}
