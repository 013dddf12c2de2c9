import type { Backdrop, Failure, Mode, PaneSubject, Solid } from "../src/extension/protocol.js";
import type { Point } from "../src/geometry/point.js";
import type { CellScene, ProblemList, RoomScene, Scene, ShownEvidence, Span } from "../src/scene/scene.js";
import { vscode } from "./host.js";
import type { Camera } from "./plan/camera.js";
import { readTheme, type Theme } from "./theme.js";

const MOST_ANCHORS_SAVED = 1000;

const SHOWN_AT_FIRST = {
  cellNumbers: true,
  edgeNumbers: false,
  vertexNumbers: false,
  bridges: true,
  dangling: true,
  cut: true,
  findings: true,
  doubts: true,
  components: false,
  evenDepth: false,
  backdrop: false,
};

export type ToolName =
  "add-separator" | "remove-separator" | "room" | "scale" | "anchor" | "walls" | "not-walls" | "door-width";

export type Toggle = keyof typeof SHOWN_AT_FIRST;

/** What outlives the page, which goes whenever the pane is hidden. */
interface Saved {
  readonly subject: PaneSubject | null;
  readonly mode: Mode;
  readonly is3d: boolean;
  readonly shown: Readonly<Record<Toggle, boolean>>;
  /** From 0 to 1. */
  readonly explode: number;
  readonly height: number | null;
  /** Null until the user moves it: the whole plan is in view. */
  readonly camera: Camera | null;
  readonly tab: string;
  readonly hasPanels: boolean;
  /** A point in each selected face. Numbers shift as the plan is edited, but places stay. */
  readonly anchors: readonly Point[];
}

export interface State extends Saved {
  readonly cells: CellScene | null;
  readonly rooms: RoomScene | null;
  readonly result: Scene | null;
  /** Whichever of the three is on show. */
  readonly scene: Scene | null;
  readonly findings: ProblemList | null;
  readonly backdrop: Backdrop | null;
  readonly solid: Solid | null;
  readonly stage: string | null;
  readonly failure: Failure | null;
  readonly selection: ReadonlySet<number>;
  readonly caret: Span | null;
  /** The evidence for the scale that is marked in the plan. */
  readonly evidence: readonly ShownEvidence[];
  /** A tool that is waiting for points, with those that it has. */
  readonly tool: { readonly name: ToolName; readonly points: readonly Point[] } | null;
  readonly theme: Theme;
}

const defaults: Saved = {
  subject: null,
  mode: "cells",
  is3d: false,
  shown: SHOWN_AT_FIRST,
  explode: 0,
  height: null,
  camera: null,
  tab: "list",
  hasPanels: true,
  anchors: [],
};
const saved: Partial<Saved> = vscode.getState() ?? {};

const current = {
  ...defaults,
  ...saved,
  shown: { ...SHOWN_AT_FIRST, ...saved.shown },
  cells: null,
  rooms: null,
  result: null,
  scene: null,
  findings: null,
  backdrop: null,
  solid: null,
  stage: "working",
  failure: null,
  selection: new Set<number>(),
  caret: null,
  evidence: [],
  tool: null,
  theme: readTheme(),
};
export const state: State = current;

const watchers: { keys: readonly (keyof State)[]; listener: () => void }[] = [];

/** Calls `listener` now, and after each update that changes any of `keys`. */
export function watch(keys: readonly (keyof State)[], listener: () => void): void {
  watchers.push({ keys, listener });
  listener();
}

export function update(changes: Partial<State>): void {
  const next = { ...state, ...changes };
  next.scene = next.result ?? (next.mode === "rooms" ? next.rooms : next.cells);
  const changed = (Object.keys(next) as (keyof State)[]).filter((key) => next[key] !== state[key]);
  Object.assign(current, next);
  if (changed.some((key) => key in defaults)) save();
  for (const { keys, listener } of watchers) if (keys.some((key) => changed.includes(key))) listener();
}

export function isShowing(kind: PaneSubject["purpose"]["kind"]): boolean {
  return state.subject?.purpose.kind === kind;
}

/** The cells, when they and not the rooms or a result are on show. */
export function shownCells(): CellScene | null {
  return state.scene === state.cells ? state.cells : null;
}

function save(): void {
  const kept = Object.fromEntries(Object.keys(defaults).map((key) => [key, state[key as keyof Saved]]));
  vscode.setState({ ...kept, anchors: state.anchors.slice(0, MOST_ANCHORS_SAVED) });
}

/** A model has only its 3D view. */
export function isShowingModel(): boolean {
  return isShowing("model") || isShowing("modelCombination");
}
