import { polygonHolds } from "../../src/geometry/polygon.js";

export const roomAt = ({ rooms }, point) => rooms.find(({ polygon }) => polygonHolds(polygon, point));

/** How the rooms found differ from those drawn, whose areas must come back within 3%. */
export function faultsOf(found, drawn) {
  const faults = drawn.flatMap(({ name, at, area }) => {
    const room = roomAt(found, at);
    if (!room) return [`${name} is missing`];
    const share = room.area / area;
    return Math.abs(share - 1) > 0.03 ? [`${name} has ${share.toFixed(2)} of its area`] : [];
  });
  if (found.rooms.length !== drawn.length) faults.push(`${found.rooms.length} rooms for ${drawn.length}`);
  return faults;
}
