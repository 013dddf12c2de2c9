import type { Box } from "../geometry/box.js";
import type { Placing } from "../measures/anchors.js";
import type { Units } from "../measures/format.js";
import type { Correction } from "../rooms/correction.js";
import type { WallRule } from "../rooms/wall-rule.js";

/** What is remembered for one plan. The editor and the command read it from the same file. */
export interface PlanSettings extends Placing {
  /** Read only these layers. */
  readonly include?: readonly string[];
  /** Leave these layers out. */
  readonly exclude?: readonly string[];
  /** In user units. Without it, a small one is derived from the drawing. */
  readonly tolerance?: number;
  /** The scale: metres in the building for one user unit. It overrides a scale that the file states. */
  readonly metresPerUnit?: number;
  /** How lengths and areas are shown, once the scale is known. */
  readonly units?: Units;
  /** Changes to the rooms found. Later ones win. */
  readonly corrections?: readonly Correction[];
  /** A typical door's width in user units. Without it, one is estimated. */
  readonly doorWidth?: number;
  /** Which lines are walls, and which are not. Later rules win. */
  readonly wallRules?: readonly WallRule[];
  /** The id of one of the rooms' `readings`, to take in place of the best. */
  readonly reading?: string;
  /** The ids that rooms have had in exports from the editor. */
  readonly roomIds?: readonly SavedRoomId[];
}

export interface SavedRoomId {
  readonly id: string;
  /** Its room's name and box at the last export. */
  readonly name: string | null;
  readonly box: Box;
}
