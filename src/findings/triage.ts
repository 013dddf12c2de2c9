// Of all the flaws in a plan with rooms, which would someone want to mend?
import type { Shape } from "../svg/drawing.js";
import { edgeSegments } from "../arrangement/index.js";
import { SegmentRole } from "../rooms/rooms.js";
import { createExplainer } from "./explain.js";
import type { Flaw } from "./flaw.js";
import { effectOfGap, type GapEffect } from "./gap-effects.js";
import type { Surroundings } from "./surroundings.js";

/** In door widths: no one sees a slip that is smaller, however thin the pen. */
const UNSEEN = 0.01;
/** In door widths: a wider gap may be a doorway. */
const WIDEST_GAP = 0.5;
/** Past so many, gaps are not looked at one by one. */
const MOST_GAPS_EXAMINED = 5000;

export interface Assessment {
  /** `excused`: it is no fault. `harmless`: it is one, but not worth a look. */
  readonly standing: "listed" | "harmless" | "excused";
  /** Why, or what it does to the rooms. */
  readonly remark: string | null;
  /** Flaws of one cause are put together when there are more than `mostApart`. */
  readonly cause: string;
  readonly mostApart: number;
  /** The lowest is listed first. */
  readonly urgency: number;
  readonly changesRooms?: boolean;
}

const URGENCY = { rooms: 0, break: 1, cells: 2, wall: 3, unseen: 4, other: 5 };
/** How many of one cause are listed apart: in a bare drawing, or of gaps that let one see through; of other gaps; and of all else. */
const MOST_APART = { many: 20, slightGaps: 6, other: 2 };
const LOOSE_ENDS = ["dangling-edge", "free-standing-line"];
const OPEN_END = "A line may end in the open, and this one changes no room.";

/** Assesses each of a plan's flaws. */
export function triage(flaws: readonly Flaw[], around: Surroundings): Assessment[] {
  const { inspection, found, door } = around;
  const explain = createExplainer(inspection, found);
  const style = styleOf(around);
  const wallPens = new Set(around.walls.map(({ edge }) => penOf(edge, around)));
  let examined = 0;
  const gapEffect = (flaw: Flaw, excuse: string | null): GapEffect | null => {
    if (!flaw.gap || flaw.gap.width > WIDEST_GAP * door) return null;
    // A break may be just what made the finder take a piece of wall for clutter.
    const isInWallPen = [flaw.edges[0], flaw.gap.edge].every(
      (it) => wallPens.has(penOf(it, around)) && !isDoor(it, around),
    );
    const effect =
      (excuse === null || isInWallPen) && examined++ < MOST_GAPS_EXAMINED ? effectOfGap(flaw, around) : null;
    return effect && (excuse === null || (effect.isBreak && effect.kind !== "rooms")) ? effect : null;
  };

  const assessments = flaws.map((flaw): Assessment => {
    const mostApart = style === "bare" ? MOST_APART.many : MOST_APART.other;
    const listed = {
      standing: "listed",
      remark: null,
      cause: flaw.code,
      mostApart,
      urgency: URGENCY.other,
    } as const;
    if (flaw.code === "stray-point") return listed;
    const excuse = explain(flaw);
    const effect = gapEffect(flaw, excuse);
    const isSeen =
      effect !== null &&
      !isUnseen(flaw.gap!.width, effect.isBreak ? [] : [flaw.edges[0], flaw.gap!.edge], around);
    if (effect && (isSeen || effect.kind !== "rooms")) {
      const cause = !isSeen ? "unseen" : effect.isBreak && effect.kind !== "rooms" ? "break" : effect.kind;
      const apart =
        style === "bare" || (isSeen && cause !== "wall") ? MOST_APART.many : MOST_APART.slightGaps;
      return {
        ...listed,
        remark: style === "bare" ? null : effect.sentence,
        cause,
        mostApart: apart,
        urgency: URGENCY[cause],
        changesRooms: cause === "rooms",
      };
    }
    if (excuse !== null) return { ...listed, standing: "excused", remark: excuse };
    const remark = style === "bare" ? null : whyHarmless(flaw, style, around);
    return remark === null ? listed : { ...listed, standing: "harmless", remark };
  });

  // A few loose ends may be slips. Many are how the plan is drawn.
  const isLooseEnd = ({ standing, cause }: Assessment): boolean =>
    standing === "listed" && LOOSE_ENDS.includes(cause);
  if (style === "bare" || assessments.filter(isLooseEnd).length <= MOST_APART.other) return assessments;
  return assessments.map((it) => (isLooseEnd(it) ? { ...it, standing: "harmless", remark: OPEN_END } : it));
}

function whyHarmless(
  { code, edges, at, rank, repair, related }: Flaw,
  style: Style,
  around: Surroundings,
): string | null {
  if (LOOSE_ENDS.includes(code)) return style === "one pen" ? null : OPEN_END;
  if (!repair || code === "near-miss") return "It changes no room.";
  if (!edges.some((edge) => around.isWall(edge))) return "It is no part of a wall.";
  if (code !== "overshoot") return null;
  const crossed = around.inspection.drawing.shapes[related!.shape];
  const isHidden = -rank <= crossed.strokeWidth || isUnseen(-rank, edges, around) || around.isInWall(at);
  return isHidden ? "The wall hides it." : null;
}

/** Whether the paint of some edges covers a length. */
function isUnseen(length: number, edges: readonly number[], { inspection, door }: Surroundings): boolean {
  return length < UNSEEN * door || edges.some((edge) => length <= inspection.strokeWidth(edge) / 2);
}

/** `bare`: one pen, and no text or doors. The lines are all there is, so any of them may matter. */
type Style = "bare" | "one pen" | "furnished";

function styleOf({ inspection: { drawing }, found }: Surroundings): Style {
  const [first] = drawing.shapes;
  const isInFirstPen = ({ stroke, strokeWidth, fill }: Shape): boolean =>
    stroke !== null &&
    stroke === first.stroke &&
    strokeWidth === first.strokeWidth &&
    (fill === null || fill === first.fill);
  if (found.rooms.length === 0) return "bare";
  if (!drawing.shapes.every(isInFirstPen)) return "furnished";
  return drawing.texts.length > 0 || found.segmentRoles.includes(SegmentRole.door) ? "one pen" : "bare";
}

function isDoor(edge: number, { inspection, found }: Surroundings): boolean {
  return edgeSegments(inspection.arrangement, edge).some((it) => found.segmentRoles[it] === SegmentRole.door);
}

function penOf(edge: number, { inspection }: Surroundings): string {
  const { stroke, strokeWidth } = inspection.drawing.shapes[inspection.shapeOf(edge)];
  return `${stroke} ${strokeWidth.toPrecision(2)}`;
}
