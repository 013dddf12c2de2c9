import { formatNumber } from "../measures/format.js";
import { sortStrays } from "../svg/strays.js";
import type { Flaw } from "./flaw.js";
import type { Inspection } from "./inspection.js";

export function findStrayPoints({ drawing }: Inspection): Flaw[] {
  return sortStrays(drawing).strays.map(({ shape, at, remoteness }) => ({
    code: "stray-point",
    message: () =>
      `This reaches (${at.map(formatNumber).join(", ")}), ${Math.round(remoteness)} times the drawing's size away. Pictures leave it out.`,
    shape,
    at,
    edges: [],
    rank: -remoteness,
  }));
}
