// The corrections that need points picked in the plan.
import type { Request } from "../../src/extension/protocol.js";
import { distance, type Point } from "../../src/geometry/point.js";
import { guide } from "../guidance.js";
import { post } from "../host.js";
import { state, type ToolName, update } from "../state.js";

interface Tool {
  readonly label: string;
  /** What to ask for each point. */
  readonly prompts: readonly string[];
  readonly snaps: boolean;
  readonly request: (points: readonly Point[]) => Request;
  /** Whether it says how to read the drawing, and does not correct one place. */
  readonly guides?: boolean;
}

export const TOOLS: Record<ToolName, Tool> = {
  "add-separator": {
    label: "Add separator",
    prompts: ["Click where the separator starts.", "Click where it ends."],
    snaps: true,
    request: ([from, to]) => ({ type: "correct", corrections: [{ kind: "add-separator", from, to }] }),
  },
  "remove-separator": {
    label: "Remove separator",
    prompts: ["Click the doorway or line that should not divide two rooms."],
    snaps: false,
    request: ([at]) => ({ type: "correct", corrections: [{ kind: "remove-separator", at }] }),
  },
  room: {
    label: "Add room",
    prompts: ["Click inside an enclosed space that is a room."],
    snaps: false,
    request: ([at]) => ({ type: "correct", corrections: [{ kind: "room", at }] }),
  },
  scale: {
    label: "Pick a known length",
    prompts: ["Click one end of a length that you know.", "Click its other end."],
    snaps: true,
    request: ([from, to]) => ({ type: "scale", length: distance(from, to) }),
  },
  anchor: {
    label: "Add anchor",
    prompts: ["Click a point whose latitude and longitude you know."],
    snaps: true,
    request: ([at]) => ({ type: "anchor", at }),
  },
  walls: {
    label: "Walls",
    prompts: ["Click a line. All lines like it will be walls."],
    snaps: false,
    guides: true,
    request: ([at]) => ({ type: "wall-rule", at, isWall: true }),
  },
  "not-walls": {
    label: "Not walls",
    prompts: ["Click a line. No line like it will be a wall."],
    snaps: false,
    guides: true,
    request: ([at]) => ({ type: "wall-rule", at, isWall: false }),
  },
  "door-width": {
    label: "Door width",
    prompts: ["Click one side of an ordinary door.", "Click its other side."],
    snaps: true,
    guides: true,
    request: ([from, to]) => ({
      type: "settings",
      changes: { doorWidth: Number(distance(from, to).toPrecision(4)) },
    }),
  },
};

export function startTool(name: ToolName): void {
  update({ tool: { name, points: [] }, is3d: false, explode: 0 });
}

export function givePoint(point: Point): void {
  const { name, points: earlier } = state.tool!;
  if (earlier.some(([x, y]) => x === point[0] && y === point[1])) return;
  const points = [...earlier, point];
  const isComplete = points.length === TOOLS[name].prompts.length;
  if (isComplete) (TOOLS[name].guides ? guide : post)(TOOLS[name].request(points));
  update({ tool: isComplete ? null : { name, points } });
}
