// Puts rooms into the text of their plan. All else stays, and so does what the owner has added to the layer or its paths.
import { apply2d, type Affine2d, IDENTITY_2D, invert2d } from "../geometry/affine2d.js";
import type { TextEdit } from "../svg/drawing.js";
import type { RoomLayer, Written } from "../svg/room-layer.js";
import { findAttributes, ROOM_MARK, type XmlElement } from "../svg/xml/element.js";
import { element, escapeText, polygonData, SVG_NAMESPACE } from "./markup.js";
import type { Region } from "./region.js";
import { regionFills, titleOf } from "./svg.js";

const LAYER_ID = "plan-cells-rooms";
const INKSCAPE_NAMESPACE = "http://www.inkscape.org/namespaces/inkscape";

export interface RoomLayerEdits {
  /** In order, and not overlapping. None if the layer is up to date. */
  readonly edits: readonly TextEdit[];
  /** The ids of paths whose rooms are gone. */
  readonly removed: readonly string[];
}

export function writeRoomLayer(
  text: string,
  { root, ids, layer, rooms }: RoomLayer,
  regions: readonly Region[],
): RoomLayerEdits {
  const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";
  const byId = new Map(rooms.toReversed().map((room) => [room.element.get("id"), room]));
  const fills = regionFills(regions);
  const edits: TextEdit[] = [];
  const added: string[] = [];
  regions.forEach((region, i) => {
    const old = byId.get(region.id);
    if (old) return void edits.push(...updatePath(text, old, region));
    const attributes = {
      id: region.id,
      class: "room",
      [ROOM_MARK]: "room",
      ...changing(region, layer?.transform ?? IDENTITY_2D),
      fill: fills[i],
    };
    added.push(
      ascii(element("path", attributes, element("title", {}, escapeText(titleOf("room", region))))) + lineEnd,
    );
  });

  const kept = new Set(regions.map(({ id }) => byId.get(id)));
  const gone = rooms.filter((room) => !kept.has(room)).map((room) => room.element);
  for (const { range } of gone) {
    const end = range.end + (text.startsWith(lineEnd, range.end) ? lineEnd.length : 0);
    edits.push({ range: { start: range.start, end }, text: "" });
  }
  if (layer && added.length > 0) edits.push(append(text, layer.element, added.join("")));
  else if (added.length > 0)
    edits.push(
      append(text, root, element("g", layerAttributes(root, ids), lineEnd + added.join("")) + lineEnd),
    );
  return {
    edits: edits.sort((a, b) => a.range.start - b.range.start),
    removed: gone.flatMap((it) => it.get("id") ?? []),
  };
}

function layerAttributes(root: XmlElement, ids: RoomLayer["ids"]): Record<string, string | number | null> {
  let id = LAYER_ID;
  while (ids.has(id)) id += "-1";
  return {
    id,
    xmlns: root.tag.includes(":") ? SVG_NAMESPACE : null,
    "xmlns:inkscape": INKSCAPE_NAMESPACE,
    "inkscape:groupmode": "layer",
    "inkscape:label": "Rooms",
    [ROOM_MARK]: "rooms",
    "fill-rule": "evenodd",
    "fill-opacity": 0.25,
    stroke: "none",
    // It lies on top, and must not take the clicks from the plan's own icons.
    "pointer-events": "none",
  };
}

/** The attributes that follow the room. */
function changing({ number, floor, polygon }: Region, toRoot: Affine2d): Record<string, string | null> {
  const toOwn = invert2d(toRoot) ?? IDENTITY_2D;
  const own = polygon.map((ring) => ring.map(([x, y]) => apply2d(toOwn, x, y)));
  return { "data-number": String(number), "data-floor": floor ?? null, d: polygonData(own) };
}

function updatePath(text: string, { element: path, transform }: Written, region: Region): TextEdit[] {
  const attributes = findAttributes(text, path.range.start);
  const edits = Object.entries(changing(region, transform)).flatMap(([name, value]): TextEdit[] => {
    if ((path.get(name) ?? null) === value) return [];
    const old = attributes.find((it) => it.name === name);
    const written = value === null ? "" : ` ${name}="${ascii(escapeText(value))}"`;
    const start = old
      ? text.slice(0, text.lastIndexOf(name, old.start - 1)).trimEnd().length
      : attributes.at(-1)!.end + 1;
    return [{ range: { start, end: old ? old.end + 1 : start }, text: written }];
  });
  const title = path.children.find(({ name }) => name === "title");
  if (title && title.text !== titleOf("room", region))
    edits.push({
      range: title.range,
      text: ascii(element(title.tag, {}, escapeText(titleOf("room", region)))),
    });
  return edits;
}

function append(text: string, { range: { end }, tag }: XmlElement, content: string): TextEdit {
  if (text.startsWith("/>", end - 2)) return { range: { start: end - 2, end }, text: `>${content}</${tag}>` };
  const start = text.lastIndexOf("</", end - 1);
  return { range: { start, end: start }, text: content };
}

/** The file's encoding may not have the letters of a name. */
function ascii(markup: string): string {
  return markup.replace(/[^\0-\x7f]/gu, (character) => `&#x${character.codePointAt(0)!.toString(16)};`);
}
