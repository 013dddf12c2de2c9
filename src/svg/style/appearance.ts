import { determinant2d } from "../../geometry/affine2d.js";
import type { Shape } from "../drawing.js";
import type { Placed } from "../placed.js";
import { hrefName, type Source } from "../source.js";
import { parseLength, percentBase } from "../tracing/lengths.js";
import type { XmlElement } from "../xml/element.js";
import { BLACK, type Colour, GREY, parseColour } from "./paint.js";

export type Appearance = Pick<
  Shape,
  | "stroke"
  | "fill"
  | "fillRule"
  | "strokeWidth"
  | "dashed"
  | "lineCap"
  | "patterned"
  | "fillOpacity"
  | "strokeOpacity"
>;

const MOST_GRADIENT_LINKS = 10;

/** How a shape is painted. `pixel` is the size of a screen pixel in root user units. */
export function appearanceOf(shape: Placed, source: Source, pixel: number): Appearance {
  const { inherited, own } = shape.style;
  const fill = shape.element.name === "line" ? null : resolvePaint(shape, "fill", source);
  const stroke = resolvePaint(shape, "stroke", source);
  const fillOpacity = shape.opacity * inherited["fill-opacity"] * (fill?.alpha ?? 0);
  const strokeOpacity = shape.opacity * inherited["stroke-opacity"] * (stroke?.alpha ?? 0);
  const width = parseLength(inherited["stroke-width"], percentBase("stroke", shape.viewport), inherited);
  const scale =
    own["vector-effect"] === "non-scaling-stroke"
      ? pixel
      : Math.sqrt(Math.abs(determinant2d(shape.transform)));
  return {
    stroke: stroke && strokeOpacity > 0 ? stroke.hex : null,
    fill: fill && fillOpacity > 0 ? fill.hex : null,
    fillRule: inherited["fill-rule"],
    strokeWidth: Math.max(0, width * scale) || 0,
    dashed: inherited["stroke-dasharray"],
    lineCap: inherited["stroke-linecap"],
    patterned: fill !== null && source.find(inherited.fill.url ?? "")?.name === "pattern",
    fillOpacity,
    strokeOpacity,
  };
}

function resolvePaint(
  { element, style }: Placed,
  property: "fill" | "stroke",
  source: Source,
): Colour | null {
  const { url, colour } = style.inherited[property];
  const server = url === null ? null : source.resolve(url, element, property);
  if (server) return server.name === "pattern" ? GREY : firstStop(server, source);
  return colour === "currentcolor" ? style.inherited.color : colour;
}

/** A gradient counts as its first colour. */
function firstStop(gradient: XmlElement | null, source: Source): Colour {
  for (let links = 0; gradient && links < MOST_GRADIENT_LINKS; links++) {
    const stop = gradient.children.slice(0, 3).find(({ name }) => name === "stop");
    if (stop)
      return {
        ...(parseColour(source.cascade.styleInPlace(stop).own["stop-color"] ?? "") ?? BLACK),
        alpha: 1,
      };
    gradient = source.find(gradient.get(hrefName(gradient)) ?? "");
  }
  return GREY;
}
