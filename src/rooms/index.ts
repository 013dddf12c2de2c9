export type { Correction } from "./correction.js";
export { findRooms } from "./find-rooms.js";
export type { WallRule } from "./wall-rule.js";
export {
  type Doorway,
  type Doubt,
  type Floor,
  type Reading,
  type Room,
  type RoomOptions,
  type Rooms,
  SegmentRole,
} from "./rooms.js";
