// All that a drawing says about its scale, in one form.
import { lengthOf } from "../geometry/line.js";
import { findArea, findSize } from "../notation/areas.js";
import { findDimensionStrings } from "../rooms/naming/dimension-strings.js";
import type { Room } from "../rooms/rooms.js";
import type { Drawing } from "../svg/drawing.js";
import { formatCount, formatNumber } from "./format.js";
import { inferUnit, type Yardstick } from "./human-size.js";
import { type Agreement, agreeOnAreas, agreeOnSizes } from "./printed-measures.js";
import { findScaleBars } from "./scale-bars.js";
import { type Clue, type EvidenceKind, SLACK } from "./scale-evidence.js";

/** Whether there may be evidence. If not, the rooms need not be found to know that there is no scale. */
export function speaksOfScale(drawing: Drawing): boolean {
  return (
    drawing.statedScales.length > 0 ||
    drawing.texts.some(({ text }) => findArea(text) ?? findSize(text)) ||
    findDimensionStrings(drawing).sets.length + findScaleBars(drawing).length > 0
  );
}

export function gatherClues(drawing: Drawing, rooms: readonly Room[], stick: Yardstick | undefined): Clue[] {
  const measured = (kind: EvidenceKind, what: string, { perUnit, hasUnit, places }: Agreement): Clue => {
    const unit = hasUnit ? { name: "", metres: 1 } : inferUnit(perUnit, stick);
    return {
      kind,
      description: unit?.name ? `${what} in ${unit.name}` : what,
      metresPerUnit: unit ? Number((perUnit * unit.metres).toPrecision(6)) : null,
      objection: unit ? null : "no unit is given, and none gives the plan a usual size",
      places,
      lines: [],
      // One number beside one line may be chance.
      isMeasured: places.length > 1,
      slack: SLACK[kind],
    };
  };
  const stated = drawing.statedScales.map(
    ({ kind, words, metresPerUnit, objection, at, survivesResizing }): Clue => ({
      kind,
      description: words,
      metresPerUnit,
      objection,
      places: at ? [at] : [],
      lines: [],
      isMeasured: survivesResizing,
      slack: SLACK[kind],
    }),
  );
  const scaleBars = findScaleBars(drawing);
  // The numbers of a bar also stand midway between its marks.
  const onBars = new Set(scaleBars.flatMap(({ labels }) => labels));
  const sets = findDimensionStrings(drawing).sets.filter(
    (set) => !set.dimensions.every(({ text }) => onBars.has(text)),
  );
  const dimensions = sets.map(({ dimensions: own, ...set }) => ({
    ...measured("dimensions", formatCount(own.length, "dimension string"), {
      ...set,
      places: own.map(({ text }) => text.at),
    }),
    lines: own.map(({ from, to }) => [from, to] as const),
  }));
  const bars = scaleBars.map((bar) => ({
    ...measured("scale-bar", `a scale bar of ${formatNumber(bar.metres)} m`, {
      perUnit: bar.metres / lengthOf(bar),
      hasUnit: true,
      places: bar.labels.map(({ at }) => at),
    }),
    lines: [[bar.from, bar.to] as const],
  }));
  const inRooms = ({ places }: Agreement): string => `printed in ${formatCount(places.length, "room")}`;
  return [
    ...stated,
    ...dimensions,
    ...bars,
    ...agreeOnAreas(rooms).map((it) => measured("room-areas", `the areas ${inRooms(it)}`, it)),
    ...agreeOnSizes(drawing, rooms).map((it) => measured("room-sizes", `the sizes ${inRooms(it)}`, it)),
  ];
}
