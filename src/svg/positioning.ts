import { type Affine2d, IDENTITY_2D, multiply2d } from "../geometry/affine2d.js";
import type { Box } from "../geometry/box.js";
import { quote } from "./findings.js";
import type { Source, UseInstance } from "./source.js";
import type { Viewport } from "./tracing/lengths.js";
import {
  about,
  fitViewBox,
  parseOrigin,
  parseTransformAttribute,
  parseTransformProperty,
} from "./tracing/transform.js";

/** An element's own transform, from its attribute or from CSS. `measure` gives its bounding box. */
export function readTransform(
  instance: UseInstance,
  source: Source,
  measure: (instance: UseInstance) => Box,
): Affine2d {
  const { element, style, viewport } = instance;
  const { own } = style;
  const attribute = element.get("transform");
  if ((attribute ?? own.transform ?? own.translate ?? own.rotate ?? own.scale) === undefined)
    return IDENTITY_2D;

  const isOwnBox = own["transform-box"] !== undefined && own["transform-box"] !== "view-box";
  const box: Box = isOwnBox ? measure(instance) : [0, 0, viewport.width, viewport.height];
  const readProperty = (name: "transform" | "translate" | "rotate" | "scale"): Affine2d | null => {
    const value = own[name];
    if (value === undefined) return null;
    const text =
      name === "transform" || value === "none" ? value : `${name}(${value.split(/\s+/, 2).join(",")})`;
    const map = parseTransformProperty(text, { width: box[2], height: box[3] }, style.inherited);
    if (!map)
      source.findings.addAt(
        "bad-attribute",
        `The style ${name}: ${quote(value)} is not valid, so it is ignored.`,
        element,
        "style",
      );
    return map;
  };
  let map = readProperty("transform") ?? (attribute ? parseTransformAttribute(attribute) : IDENTITY_2D);
  if (!map) source.findings.addBadValue(element, "transform", attribute ?? "");
  map ??= IDENTITY_2D;
  for (const name of ["scale", "rotate", "translate"] as const)
    map = multiply2d(readProperty(name) ?? IDENTITY_2D, map);

  const originText = own["transform-origin"];
  const origin = originText === undefined ? null : parseOrigin(originText, box, style.inherited);
  if (originText !== undefined && !origin)
    source.findings.addBadValue(element, "transform-origin", originText);
  return origin || isOwnBox ? about(map, ...(origin ?? [box[0], box[1]])) : map;
}

/** The window that a nested `svg` or a `symbol` opens. */
export interface Window {
  /** In the coordinates around it. */
  readonly frame: Box;
  readonly clips: boolean;
  /** From the coordinates inside it. */
  readonly transform: Affine2d;
  readonly viewport: Viewport;
}

/** Null when it has no area, and so shows nothing. The size of the `use` that shows it wins over its own. */
export function readWindow(instance: UseInstance, use: UseInstance | null, source: Source): Window | null {
  const { element, style, viewport } = instance;
  const [width, height] = (["width", "height"] as const).map((name) => {
    const size = (use && source.length(use, name)) ?? source.length(instance, name) ?? viewport[name];
    return size < 0 ? viewport[name] : size;
  });
  const frame: Box = [source.length(instance, "x") ?? 0, source.length(instance, "y") ?? 0, width, height];
  const viewBox = source.viewBox(element) ?? [0, 0, width, height];
  if (width * height * viewBox[2] * viewBox[3] === 0) return null;
  const aspect = element.get("preserveAspectRatio");
  const transform = fitViewBox(viewBox, frame, aspect);
  if (!transform) source.findings.addBadValue(element, "preserveAspectRatio", aspect ?? "");
  return {
    frame,
    clips: style.own.overflow !== "visible" && style.own.overflow !== "auto",
    transform: transform ?? fitViewBox(viewBox, frame)!,
    viewport: { width: viewBox[2], height: viewBox[3] },
  };
}
