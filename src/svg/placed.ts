import { type Affine2d, IDENTITY_2D } from "../geometry/affine2d.js";
import type { Clip } from "./tracing/clip.js";
import type { UseInstance } from "./source.js";
import type { Style } from "./style/cascade.js";
import type { XmlElement } from "./xml/element.js";

/** An instance with its place in the drawing. */
export interface Placed extends UseInstance {
  /** From the coordinates of its geometry or its children to those of the walk. */
  readonly transform: Affine2d;
  readonly clip: Clip | null;
  readonly opacity: number;
  /** The outermost `use` that shows it. */
  readonly use: XmlElement | null;
}

/** Told of all that is shown, in painting order. */
export interface Visitor {
  shape(shape: Placed): void;
  /** A `text`, `flowRoot`, `foreignObject` or `image`. */
  other(placed: Placed): void;
  /** `transform` maps the coordinates of the group's children to those of its parent's. */
  enter?(group: Placed, transform: Affine2d): void;
  leave?(): void;
  /** It wants bare geometry, without clips, masks or opacity. */
  readonly isBare?: boolean;
  /** It wants the content of a clip path, in which opacity and groups count for nothing. */
  readonly isClipPath?: boolean;
}

/** An instance at the start of a walk. */
export function unplaced({ element, style, viewport }: UseInstance): Placed {
  return { element, style, viewport, transform: IDENTITY_2D, clip: null, opacity: 1, use: null };
}

export function isVisible(style: Style): boolean {
  return style.inherited.visibility === "visible";
}
