import { svg } from "./pane.mjs";

export const OUTLINE = '<rect x="5" y="5" width="90" height="50"/>';
export const WALL = '<line x1="50" y1="5" x2="50" y2="55"/>';
export const SHORT_WALL = '<line x1="50" y1="5" x2="50" y2="54.5"/>';
export const CROSS_WALL = '<line x1="50" y1="30" x2="95" y2="30"/>';

/** Two cells of 45 × 50. */
export const twoRooms = svg(OUTLINE, WALL);
export const threeRooms = svg(OUTLINE, WALL, CROSS_WALL);
