import {
  type Affine2d,
  IDENTITY_2D,
  multiply2d,
  rotation2d,
  scaling2d,
  shear2d,
  translation2d,
} from "../../geometry/affine2d.js";
import type { Box } from "../../geometry/box.js";
import { type LengthBasis, parseLength, type Viewport } from "./lengths.js";
import { parseNumbers } from "./scan-numbers.js";

const DEGREE = Math.PI / 180;
const RADIANS = new Map([
  ["deg", DEGREE],
  ["grad", Math.PI / 200],
  ["rad", 1],
  ["turn", 2 * Math.PI],
]);
const ORIGIN_WORDS = new Map(
  Object.entries({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" }),
);

/** The `transform` attribute, or null when it is not valid. */
export function parseTransformAttribute(text: string): Affine2d | null {
  return parseFunctions(text, (name, list) => {
    const n = parseNumbers(list, 6) ?? [];
    switch (`${name} ${n.length}`) {
      case "matrix 6":
        return n as unknown as Affine2d;
      case "translate 1":
      case "translate 2":
        return translation2d(n[0], n[1] ?? 0);
      case "scale 1":
      case "scale 2":
        return scaling2d(n[0], n[1] ?? n[0]);
      case "rotate 1":
        return rotation2d(n[0] * DEGREE);
      case "rotate 3":
        return about(rotation2d(n[0] * DEGREE), n[1], n[2]);
      case "skewX 1":
        return shear2d(Math.tan(n[0] * DEGREE), 0);
      case "skewY 1":
        return shear2d(0, Math.tan(n[0] * DEGREE));
      default:
        return null;
    }
  });
}

/** The CSS property, which unlike the attribute needs units and commas. Null when it is not valid, or not flat. */
export function parseTransformProperty(text: string, box: Viewport, basis: LengthBasis): Affine2d | null {
  return parseFunctions(text.toLowerCase(), (name, list) => {
    const words = list.split(",", 17).map((word) => word.trim());
    const length = (word: string, whole: number): number =>
      Number(word) ? NaN : parseLength(word, whole, basis);
    const factor = (i: number): number => parseLength(words[i], 1);
    const angle = (i: number): number => parseAngle(words[i] ?? "0");
    switch (`${name} ${words.length}`) {
      case "matrix 6":
        return [0, 1, 2, 3, 4, 5].map(factor) as unknown as Affine2d;
      case "matrix3d 16":
        return factor(3) || factor(7) ? null : ([0, 1, 4, 5, 12, 13].map(factor) as unknown as Affine2d);
      case "translate 1":
      case "translate 2":
      case "translatex 1":
      case "translate3d 3":
        return translation2d(length(words[0], box.width), length(words[1] ?? "0", box.height));
      case "translatey 1":
        return translation2d(0, length(words[0], box.height));
      case "translatez 1":
      case "scalez 1":
        return IDENTITY_2D;
      case "scale 1":
        return scaling2d(factor(0), factor(0));
      case "scale 2":
      case "scale3d 3":
        return scaling2d(factor(0), factor(1));
      case "scalex 1":
        return scaling2d(factor(0), 1);
      case "scaley 1":
        return scaling2d(1, factor(0));
      case "rotate 1":
      case "rotatez 1":
        return rotation2d(angle(0));
      case "rotatex 1":
        return scaling2d(1, rotation2d(angle(0))[0]);
      case "rotatey 1":
        return scaling2d(rotation2d(angle(0))[0], 1);
      case "skew 1":
      case "skew 2":
      case "skewx 1":
        return shear2d(Math.tan(angle(0)), Math.tan(angle(1)));
      case "skewy 1":
        return shear2d(0, Math.tan(angle(0)));
      default:
        return null;
    }
  });
}

/** A `transform-origin` or the like as a point, or null when it is not valid. */
export function parseOrigin(
  text: string,
  [x, y, width, height]: Box,
  basis: LengthBasis,
): [number, number] | null {
  const [first, second = "center"] = text.trim().toLowerCase().split(/\s+/, 2);
  const isSwapped = first === "top" || first === "bottom" || second === "left" || second === "right";
  const words = isSwapped ? [second, first] : [first, second];
  // Only keywords may come in either order.
  if (isSwapped && !words.every((word) => ORIGIN_WORDS.has(word))) return null;
  const [across, down] = words.map((word) => ORIGIN_WORDS.get(word) ?? word);
  const point: [number, number] = [
    x + parseLength(across, width, basis),
    y + parseLength(down, height, basis),
  ];
  return point.some(Number.isNaN) ? null : point;
}

/** `map` with (x, y) as its origin. */
export function about(map: Affine2d, x: number, y: number): Affine2d {
  return multiply2d(translation2d(x, y), multiply2d(map, translation2d(-x, -y)));
}

/** Fits a viewBox into a viewport as `preserveAspectRatio` says; null when that is not valid. */
export function fitViewBox(viewBox: Box, [x, y, width, height]: Box, aspect = "xMidYMid"): Affine2d | null {
  const match = /^(?:defer\s+)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?$/.exec(
    aspect.trim(),
  );
  if (!match) return null;
  let [scaleX, scaleY] = [width / viewBox[2], height / viewBox[3]];
  if (match[1]) scaleX = scaleY = (match[3] === "slice" ? Math.max : Math.min)(scaleX, scaleY);
  const [shareX, shareY] = [match[1], match[2]].map((word) =>
    word === "Mid" ? 0.5 : word === "Max" ? 1 : 0,
  );
  const left = x + shareX * (width - scaleX * viewBox[2]);
  const top = y + shareY * (height - scaleY * viewBox[3]);
  return [scaleX, 0, 0, scaleY, left - scaleX * viewBox[0], top - scaleY * viewBox[1]];
}

function parseFunctions(
  text: string,
  create: (name: string, list: string) => Affine2d | null,
): Affine2d | null {
  const source = text.trim();
  if (source === "none") return IDENTITY_2D;
  const pattern = /(\w+)\s*\(([^()]*(?:\([^()]*\)[^()]*){0,3})\)\s*,?\s*/y;
  let product = IDENTITY_2D;
  while (pattern.lastIndex < source.length) {
    const match = pattern.exec(source);
    const map = match && create(match[1], match[2]);
    if (!map?.every(Number.isFinite)) return null;
    product = multiply2d(product, map);
  }
  return product;
}

function parseAngle(word: string): number {
  const unit = /(?:deg|grad|rad|turn)$/.exec(word)?.[0];
  if (!unit) return word === "0" ? 0 : NaN;
  return Number(word.slice(0, -unit.length)) * RADIANS.get(unit)!;
}
