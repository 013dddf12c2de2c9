import type { HostMessage, Wants } from "../src/extension/protocol.js";
import type { CellScene, RoomScene } from "../src/scene/scene.js";
import { post } from "./host.js";
import { type State, state, update, watch } from "./state.js";

/** Tells the host what the pane wants, and keeps what it sends. */
export function connect(): void {
  window.addEventListener("message", ({ data }: MessageEvent<HostMessage>) => update(changesFor(data)));
  let told = "";
  watch(["mode", "shown", "is3d", "height"], () => {
    const wants: Wants = {
      mode: state.mode,
      backdrop: state.shown.backdrop,
      solid: state.is3d,
      height: state.height,
    };
    if (JSON.stringify(wants) !== told) post({ type: told ? "wants" : "ready", wants });
    told = JSON.stringify(wants);
  });
}

function changesFor(message: HostMessage): Partial<State> {
  switch (message.type) {
    case "subject":
      // The cells of solids hide each other, so they start apart.
      return {
        subject: message.subject,
        ...(message.subject.purpose.kind === "modelCombination" && !state.subject && { explode: 0.4 }),
      };
    case "mode":
      return message.mode === state.mode ? {} : { mode: message.mode, tool: null, height: null };
    case "cells":
      return { cells: atScaleOf(state.rooms, message.scene), failure: null };
    case "rooms":
      return {
        rooms: message.scene,
        cells: state.cells && atScaleOf(message.scene, state.cells),
        evidence: [],
      };
    case "findings":
      return { findings: message.findings };
    case "result":
      return { result: message.scene };
    case "backdrop":
      return { backdrop: message.backdrop };
    case "solid":
      return { solid: message.solid };
    case "progress":
      return message.stage === null ? { stage: null, failure: null } : { stage: message.stage };
    case "failure":
      return { stage: null, failure: message.failure };
    case "caret":
      return { caret: message.span };
  }
}

/** Cells keep the last known scale until the next rooms bring it. They take no estimate. */
function atScaleOf(rooms: RoomScene | null, cells: CellScene): CellScene {
  const { metresPerUnit } = rooms?.scale ?? cells.scale;
  return metresPerUnit === cells.scale.metresPerUnit
    ? cells
    : { ...cells, scale: { ...cells.scale, metresPerUnit } };
}
