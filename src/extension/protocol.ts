// The messages between the extension host and the preview.
import type { BooleanOperation } from "../boolean/operations.js";
import type { Mesh } from "../export/mesh.js";
import type { Box } from "../geometry/box.js";
import type { Point } from "../geometry/point.js";
import type { Stage } from "../plan/plan.js";
import type { PlanSettings } from "../plan/settings.js";
import type { Correction } from "../rooms/correction.js";
import type { CellScene, ProblemList, RoomScene, Scene, Span } from "../scene/scene.js";

export type Mode = "cells" | "rooms";

/** What a preview makes of its files. */
export type Purpose =
  | { readonly kind: "plan" }
  | { readonly kind: "model" }
  | { readonly kind: "modelCombination"; readonly operation: BooleanOperation }
  /** The old file and then the new; or one file, which is compared with its last commit. */
  | { readonly kind: "comparison" }
  | {
      readonly kind: "combination";
      readonly operation: BooleanOperation;
      readonly evenDepth: boolean;
      /** The layer to read of each file, or null for the file as its settings have it. */
      readonly layers: readonly [string | null, string | null];
    };

/** The preview keeps this in its saved state, from which it is restored after a reload. */
export interface PaneSubject {
  readonly purpose: Purpose;
  readonly uris: readonly string[];
}

/** What the preview needs beyond its scene. Each costs time, so it is made only on request. */
export interface Wants {
  readonly mode: Mode;
  readonly backdrop: boolean;
  readonly solid: boolean;
  /** Null for the default. */
  readonly height: number | null;
}

export interface Backdrop {
  readonly svg: Uint8Array;
  readonly box: Box;
}

export interface Solid {
  readonly mesh: Mesh;
  /** The height used and its unit; null for a model that was not extruded. */
  readonly height: { readonly value: number; readonly unit: string } | null;
  /** Of a Boolean's result: words for the whole, and for each piece. */
  readonly summary?: string;
  readonly notes?: readonly string[];
}

export interface Failure {
  readonly message: string;
  /** The place in the plan's text, when there is one. */
  readonly span: Span | null;
}

export type HostMessage =
  | { readonly type: "subject"; readonly subject: PaneSubject }
  | { readonly type: "mode"; readonly mode: Mode }
  | { readonly type: "cells"; readonly scene: CellScene }
  | { readonly type: "rooms"; readonly scene: RoomScene }
  | { readonly type: "findings"; readonly findings: ProblemList }
  | { readonly type: "result"; readonly scene: Scene }
  | { readonly type: "backdrop"; readonly backdrop: Backdrop }
  | { readonly type: "solid"; readonly solid: Solid }
  /** The stage is null when the work is done. */
  | { readonly type: "progress"; readonly stage: Stage | "working" | null }
  | { readonly type: "failure"; readonly failure: Failure }
  | { readonly type: "caret"; readonly span: Span };

/** What the user asks for in the pane. */
export type Request =
  | { readonly type: "reveal"; readonly span: Span | null }
  | { readonly type: "settings"; readonly changes: { [Key in keyof PlanSettings]: PlanSettings[Key] | null } }
  | { readonly type: "correct"; readonly corrections: readonly Correction[] }
  | { readonly type: "uncorrect"; readonly correction: Correction }
  | { readonly type: "rename"; readonly at: Point; readonly name: string }
  /** With the length, in user units, of a line that the user picked. */
  | { readonly type: "scale"; readonly length: number | null }
  /** Lines like the one nearest to the point are walls, or are not. */
  | { readonly type: "wall-rule"; readonly at: Point; readonly isWall: boolean }
  | { readonly type: "anchor"; readonly at: Point }
  | { readonly type: "fix-all" }
  | { readonly type: "export" };

export type PreviewMessage =
  | { readonly type: "ready" | "wants"; readonly wants: Wants }
  | { readonly type: "cancel" }
  | { readonly type: "retry" }
  | Request;
