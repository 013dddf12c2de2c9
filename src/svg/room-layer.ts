// The layer of rooms that we write into a plan, as it is after its owner has worked on the file.
import { type Affine2d, IDENTITY_2D, multiply2d } from "../geometry/affine2d.js";
import type { Box } from "../geometry/box.js";
import { Budget } from "./limits.js";
import { OUTLINES } from "./outline.js";
import { unplaced } from "./placed.js";
import { Source } from "./source.js";
import { DEFAULT_BASIS } from "./tracing/lengths.js";
import { Tracer } from "./tracing/tracer.js";
import { parseTransformAttribute } from "./tracing/transform.js";
import { ROOM_MARK, type XmlElement } from "./xml/element.js";

/** An element of ours, and the map from its coordinates to the root's. */
export interface Written {
  readonly element: XmlElement;
  readonly transform: Affine2d;
}

export interface RoomLayer {
  readonly root: XmlElement;
  /** All the ids in the file. */
  readonly ids: ReadonlyMap<string, XmlElement>;
  readonly layer: Written | undefined;
  /** Wherever they have been moved to. */
  readonly rooms: readonly (Written & { readonly box: Box })[];
}

export function readRoomLayer(text: string): RoomLayer {
  const source = new Source(text);
  const { root, ids } = source.document;
  const marked: Written[] = [];
  for (const waiting = [{ element: root, transform: IDENTITY_2D }]; waiting.length > 0;) {
    const { element, transform } = waiting.pop()!;
    if (element.source !== null && element.get(ROOM_MARK) !== undefined) marked.push({ element, transform });
    for (const child of element.children.toReversed()) {
      const own = child.get("transform");
      waiting.push({
        element: child,
        transform: multiply2d(transform, (own && parseTransformAttribute(own)) || IDENTITY_2D),
      });
    }
  }
  const rooms = marked
    .filter(({ element }) => element.get(ROOM_MARK) === "room" && element.name === "path")
    .map((room) => ({ ...room, box: boxOf(room, source) }));
  return { root, ids, rooms, layer: marked.find(({ element }) => element.get(ROOM_MARK) === "rooms") };
}

function boxOf({ element, transform }: Written, source: Source): Box {
  const tracer = new Tracer(new Budget("segments"));
  tracer.begin(0, transform, true, false);
  OUTLINES.get("path")!(
    tracer,
    unplaced({ element, style: source.cascade.initial, viewport: DEFAULT_BASIS.screen }),
    source,
  );
  tracer.end();
  return tracer.segments.count > 0 ? tracer.segments.boxFrom(0) : [0, 0, 0, 0];
}
