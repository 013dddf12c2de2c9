// Every threshold of the room finder, by the step that uses it. A pair is the low and high end of a range or a ramp.
export * from "./seeing.js";
export * from "./sorting-figures.js";
export * from "./tracing-walls.js";
export * from "./closing-openings.js";
export * from "./joining-spaces.js";
export * from "./judging.js";

/** A little off the middle, where symmetrical symbols have their vertices. */
export const OFF_CENTRE = 0.47;
/** In door widths: what only rounding makes. */
export const ROUNDING = 1e-9;
export * from "./reading-text.js";
