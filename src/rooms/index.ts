export type { Correction } from "./correction.js";
export { findRooms } from "./find-rooms.js";
export { type Doorway, type Room, type RoomOptions, type Rooms, SegmentRole } from "./rooms.js";
