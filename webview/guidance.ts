// What the user says about how to read the drawing, and taking it back.
import type { Request } from "../src/extension/protocol.js";
import type { Guidance } from "../src/scene/scene.js";
import { post } from "./host.js";
import { state } from "./state.js";

/** The guidance before each change made in this pane, and how many corrections there were then. */
const history: { readonly guidance: Guidance; readonly corrections: number }[] = [];

/** Sends a request that changes the guidance, so that `undo` can take it back. */
export function guide(request: Request): void {
  const rooms = state.rooms;
  if (rooms) history.push({ guidance: rooms.guidance, corrections: rooms.corrections.length });
  post(request);
}

/** After the last reading comes the best again, which needs no setting. */
export function takeNextReading(): void {
  const { readings, reading } = state.rooms!;
  const next = readings.findIndex(({ id }) => id === reading) + 1;
  guide({ type: "settings", changes: { reading: next % readings.length === 0 ? null : readings[next].id } });
}

export function canUndo(): boolean {
  return history.length + (state.rooms?.corrections.length ?? 0) > 0;
}

/** Takes back the last correction or change of guidance, whichever is later. */
export function undo(): void {
  const { corrections } = state.rooms!;
  if (corrections.length > (history.at(-1)?.corrections ?? 0))
    return post({ type: "uncorrect", correction: corrections.at(-1)!.correction });
  const {
    doorWidth = null,
    wallRules = null,
    reading = null,
  } = history.pop()?.guidance ?? state.rooms!.guidance;
  post({ type: "settings", changes: { doorWidth, wallRules, reading } });
}
