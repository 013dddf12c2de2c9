import type { Point } from "../../src/geometry/point.js";
import type { ShownDoubt } from "../../src/scene/scene.js";
import type { State } from "../state.js";
import type { Painting, Pen } from "./pen.js";

const RING_RADIUS = 9;

export function shownDoubts({ scene, rooms, shown, explode }: State): readonly ShownDoubt[] {
  return shown.doubts && explode === 0 && rooms && scene === rooms ? rooms.doubts : [];
}

/** Where a doubt's ring is, or null if it has none. */
export function doubtRing({ at, isOfWholeRoom }: ShownDoubt): Point | null {
  return isOfWholeRoom ? null : at;
}

/** A doubtful room has a dashed outline, and a doubtful place a ring. */
export function* drawDoubts(pen: Pen, state: State): Painting {
  const doubts = shownDoubts(state);
  if (doubts.length === 0) return;
  const { doubt: colour, paper } = state.theme.colours;
  const rooms = doubts.flatMap(({ isOfWholeRoom, room }) => (isOfWholeRoom ? room! - 1 : []));
  yield* pen.faces(state.scene!.faces, rooms, null, { colour, width: 3, dashes: [3, 4] });
  yield* pen.segments(
    doubts.flatMap(({ opening = [] }) => opening.flat()),
    { colour, width: 2, dashes: [3, 4] },
  );
  for (const ring of doubts.map(doubtRing).filter((it) => it !== null)) {
    pen.circle(ring, RING_RADIUS, { colour: paper, width: 5 });
    pen.circle(ring, RING_RADIUS, { colour, width: 3 });
  }
}
