import type { Layer } from "./drawing.js";
import { classesOf } from "./style/style-sheet.js";
import type { XmlElement } from "./xml/element.js";

/** A name that an element gives to itself and its content. */
export interface Name {
  readonly name: string;
  readonly kind: Layer["kind"];
  /** It is worth offering as a layer. Any name can be asked for. */
  readonly isListed: boolean;
}

/** Where Inkscape, Illustrator, Affinity, Bonsai, Visio and others keep the name that the author typed. */
const LABELS = ["inkscape:label", "data-name", "serif:id", "ifc:name", "data-layer"];
const NAMING_ATTRIBUTES = new Set([...LABELS, "id", "class"]);
/** Ids that programs count up or draw by lot. */
const GENERATED = /^(?:(?:g|svg|use|a|switch|surface|XMLID_|svg_)?[\d_-]*|.*[\da-f]{8}-[\da-f]{4}-.*)$/;
const GLYPH_ID = /^#(?:glyph-?\d|font_\d+_|DejaVuSans|g\d+-\d+$|MJX-)/;
const LONGEST_NAME = 300;
export const NO_NAMES: readonly Name[] = [];

/** The label first, then the id, then the classes. */
export function namesOf(element: XmlElement, isGroup: boolean): readonly Name[] {
  if (!element.keys.some(isNaming)) return NO_NAMES;
  const kind = element.get("inkscape:groupmode") === "layer" ? "layer" : "group";
  const isOffered = isGroup && element.parent !== null;
  const id = element.get("id") ?? "";
  const names: Name[] = [];
  const add = (label = ""): void => {
    const name = label.trim().slice(0, LONGEST_NAME);
    if (name === "" || names.some((other) => other.name === name)) return;
    const isListed = isOffered && names.length === 0 && (kind === "layer" || !GENERATED.test(name));
    names.push({ name, kind, isListed });
  };
  for (const key of LABELS) add(element.get(key));
  if (id.includes("_")) add(decodeId(id));
  add(id);
  const classes = classesOf(element);
  for (const name of classes.length > 1 ? new Set(classes) : classes) {
    names.push({ name: name.slice(0, LONGEST_NAME), kind: "class", isListed: element.parent !== null });
  }
  return names;
}

/** What the author calls an element: its `title`, its `aria-label`, or the first of its `names` that is no class. */
export function titleOf(element: XmlElement, names: readonly Name[]): string | null {
  const title = element.children.find(({ name }) => name === "title")?.text ?? element.get("aria-label");
  return (
    title?.slice(0, LONGEST_NAME).replace(/\s+/g, " ").trim() ||
    (names[0] && names[0].kind !== "class" ? names[0].name : null)
  );
}

/** Whether it is, or shows, the outlines of letters, as PDF converters and "text to path" write them. */
export function isLettering(element: XmlElement): boolean {
  if (element.name === "use") return GLYPH_ID.test(element.get("href") ?? element.get("xlink:href") ?? "");
  return element.get("aria-label") !== undefined && /^(?:text|flowRoot)\d/.test(element.get("id") ?? "");
}

/** draw.io puts an unpainted box under each label, for the mouse to hit. */
export function isLabelBox(element: XmlElement): boolean {
  const isUnpainted =
    element.name === "rect" && element.get("fill") === "none" && element.get("stroke") === "none";
  return isUnpainted && element.get("pointer-events") !== undefined && element.get("id") === undefined;
}

function isNaming(key: string): boolean {
  return NAMING_ATTRIBUTES.has(key);
}

/** Illustrator and CorelDRAW write a character that an id may not hold as `_x28_` or `_x0020_`, and Illustrator
 * tells groups of one name apart by `_1_`, or by a long number. */
function decodeId(id: string): string {
  return id
    .replace(/_x([\dA-Fa-f]{2}|[\dA-Fa-f]{4})_/g, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    )
    .replace(/(?<=.)_(?:\d{1,6}|\d{30,50})_$/, "");
}
