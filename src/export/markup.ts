import type { Box } from "../geometry/box.js";
import type { Point } from "../geometry/point.js";
import type { Polygon } from "../geometry/polygon.js";

export const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
export const XLINK_NAMESPACE = "http://www.w3.org/1999/xlink";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** XML has no way to write these at all. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeText(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** `content` is markup; attribute values are escaped here, and null ones left out. */
export function element(
  tag: string,
  attributes: Record<string, string | number | null>,
  content = "",
): string {
  let start = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null)
      start += ` ${name}="${typeof value === "number" ? coordinate(value) : escapeText(value)}"`;
  }
  return content === "" ? `${start}/>` : `${start}>${content}</${tag}>`;
}

/** Children, one a line. */
export function lines(children: readonly string[]): string {
  return `\n${children.filter((child) => child !== "").join("\n")}\n`;
}

export function polygonData(polygon: Polygon): string {
  return polygon.map((ring) => `${polylineData(ring)}Z`).join("");
}

export function polylineData(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${coordinate(x)} ${coordinate(y)}`).join("L")}`;
}

export function svgDocument(box: Box, children: readonly string[]): string {
  const root = {
    xmlns: SVG_NAMESPACE,
    "xmlns:xlink": XLINK_NAMESPACE,
    viewBox: box.map(coordinate).join(" "),
  };
  return `${element("svg", root, lines(children))}\n`;
}

/** Fourteen digits drop the noise of rounded crossings and keep the detail of map coordinates. */
function coordinate(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(14));
}
