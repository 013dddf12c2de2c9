import { type Affine2d, IDENTITY_2D, multiply2d, translation2d } from "../geometry/affine2d.js";
import type { Box } from "../geometry/box.js";
import { ClipRegions } from "./clip-regions.js";
import { Expansions } from "./expansions.js";
import { Budget, limitError, readerLimits } from "./limits.js";
import { OUTLINES } from "./outline.js";
import { isVisible, type Placed, unplaced, type Visitor } from "./placed.js";
import { readTransform, readWindow } from "./positioning.js";
import { hrefName, type Source, type UseInstance } from "./source.js";
import { ROOM_MARK, type XmlElement } from "./xml/element.js";

const CONTAINERS = new Set(["g", "a", "svg", "switch", "use"]);
const OTHERS = new Set(["text", "flowRoot", "foreignObject", "image"]);
const KNOWN_EXTENSIONS = ["http://www.w3.org/1999/xhtml", "http://www.w3.org/1998/Math/MathML"];
/** Following a clip or measuring a box takes the stack of several plain levels. */
const DEPTH_OF_DETOUR = 2;

/** Goes through the elements that a browser would draw, following `use`. */
export class Walker {
  private readonly regions: ClipRegions;
  private readonly expansions: Expansions;
  private readonly instances = new Budget("instances");
  private readonly reused = new Budget("reusedCharacters");
  /** The containers that the walk is inside. */
  private readonly open = new Set<XmlElement>();
  private depth = 0;
  private detours = 0;
  private readonly measure = (instance: UseInstance): Box => this.regions.measure(instance);

  constructor(private readonly source: Source) {
    this.expansions = new Expansions(source);
    this.regions = new ClipRegions(source, (placed, visitor) => this.walkAside(placed, visitor));
  }

  /** The root's own transform and viewport lie outside its user units, and play no part. */
  walkRoot(root: UseInstance, visitor: Visitor): void {
    if (root.style.own.display === "none") return;
    const opacity = root.style.own.opacity ?? 1;
    if (opacity > 0) this.walkGroup({ ...unplaced(root), opacity }, IDENTITY_2D, visitor);
  }

  /** Walks the content of an element aside from the drawing, as for a clip path or a bounding box. */
  private walkAside(placed: Placed, visitor: Visitor): void {
    this.depth += DEPTH_OF_DETOUR;
    this.detours++;
    if (OUTLINES.has(placed.element.name)) visitor.shape(placed);
    else if (placed.element.name === "use") this.walkUse(placed, IDENTITY_2D, visitor);
    else this.walkGroup(placed, IDENTITY_2D, visitor);
    this.detours--;
    this.depth -= DEPTH_OF_DETOUR;
  }

  private visit(element: XmlElement, parent: Placed, visitor: Visitor): void {
    const { name } = element;
    this.count(element, parent);
    const isShape = OUTLINES.has(name);
    const isUsed = parent.element.name === "use";
    if (
      !element.isSvg ||
      !(isShape || CONTAINERS.has(name) || OTHERS.has(name) || (isUsed && name === "symbol"))
    )
      return;
    if (element.get(ROOM_MARK) !== undefined) return;
    const style = this.source.cascade.styleOf(element, parent.style);
    const opacity = parent.opacity * (style.own.opacity ?? 1);
    if ((style.own.display === "none" && name !== "symbol") || !passesConditions(element)) return;
    if (visitor.isClipPath ? !isShape && name !== "use" && name !== "text" : opacity === 0 && !visitor.isBare)
      return;

    const { viewport, transform, clip, use } = parent;
    const placed = { element, style, viewport, transform, clip, opacity, use };
    const own = readTransform(placed, this.source, this.measure);
    if (own !== IDENTITY_2D && own[0] * own[3] === own[1] * own[2]) return;
    placed.transform = multiply2d(transform, own);
    if (name === "use") return this.walkUse(placed, own, visitor);
    if (name === "svg" || name === "symbol")
      return this.walkWindow(placed, isUsed ? parent : null, own, visitor);
    if (!visitor.isBare) placed.clip = this.regions.clipOf(placed);
    if (isShape) {
      if (isVisible(style)) visitor.shape(placed);
    } else if (OTHERS.has(name)) visitor.other(placed);
    else this.walkGroup(placed, own, visitor);
  }

  private count(element: XmlElement, parent: Placed): void {
    this.instances.spend(1);
    if (parent.use === null && this.detours === 0) return;
    for (const value of element.values) this.reused.spend(value.length + 4);
  }

  private walkUse(placed: Placed, own: Affine2d, visitor: Visitor): void {
    const { source } = this;
    const { element } = placed;
    const attribute = hrefName(element);
    const target = source.resolve(element.get(attribute) ?? "", element, attribute);
    if (!target) return;
    if (this.open.has(target) || contains(target, element)) {
      return source.findings.addAt(
        "broken-reference",
        "This use shows itself, so it is skipped.",
        element,
        attribute,
      );
    }
    if (placed.use === null) this.expansions.check(target);
    const shift = translation2d(source.length(placed, "x") ?? 0, source.length(placed, "y") ?? 0);
    const inner = { ...placed, transform: multiply2d(placed.transform, shift), use: placed.use ?? element };
    if (!visitor.isBare) inner.clip = this.regions.clipOf(inner, translation2d(-shift[4], -shift[5]));
    const { sheet } = source.cascade;
    const outer = sheet.shown;
    sheet.shown = target;
    this.walkGroup(inner, multiply2d(own, shift), visitor, [target]);
    sheet.shown = outer;
  }

  private walkWindow(placed: Placed, use: Placed | null, own: Affine2d, visitor: Visitor): void {
    const window = readWindow(placed, use, this.source);
    if (!window) return;
    const inner = {
      ...placed,
      viewport: window.viewport,
      transform: multiply2d(placed.transform, window.transform),
      clip: window.clips ? this.regions.frame(window.frame, placed) : placed.clip,
    };
    if (!visitor.isBare) inner.clip = this.regions.clipOf(inner);
    this.walkGroup(inner, multiply2d(own, window.transform), visitor);
  }

  private walkGroup(
    group: Placed,
    own: Affine2d,
    visitor: Visitor,
    children = childrenOf(group.element),
  ): void {
    if (++this.depth > readerLimits.nesting) throw limitError("nesting");
    const wasOpen = this.open.has(group.element);
    this.open.add(group.element);
    visitor.enter?.(group, own);
    for (let i = 0; i < children.length; i++) this.visit(children[i], group, visitor);
    visitor.leave?.();
    if (!wasOpen) this.open.delete(group.element);
    this.depth--;
  }
}

function childrenOf(element: XmlElement): readonly XmlElement[] {
  if (element.name !== "switch") return element.children;
  const isDrawable = ({ name, isSvg }: XmlElement): boolean =>
    isSvg && (OUTLINES.has(name) || CONTAINERS.has(name) || OTHERS.has(name));
  const choice = element.children.find((child) => isDrawable(child) && passesConditions(child));
  return choice ? [choice] : [];
}

/** As a browser set to English decides. Browsers ignore `requiredFeatures`. */
function passesConditions(element: XmlElement): boolean {
  const extensions = element.get("requiredExtensions");
  const languages = element.get("systemLanguage");
  if (
    extensions !== undefined &&
    !extensions
      .trim()
      .split(/\s+/, 10)
      .every((uri) => KNOWN_EXTENSIONS.includes(uri))
  )
    return false;
  return languages === undefined || /(?:^|,)\s*en\b/i.test(languages);
}

function contains(ancestor: XmlElement, element: XmlElement | null): boolean {
  while (element && element !== ancestor) element = element.parent;
  return element !== null;
}
