import { groupBy } from "../../collections.js";
import { confidenceIn } from "../judge/confidence.js";
import type { Verdict } from "../judge/judge-reading.js";
import { agreement, measureRivalry } from "../judge/rivalry.js";
import type { Reading, RoomOptions } from "../rooms.js";
import type { Sorting } from "../symbols/sorting.js";
import { SEARCH } from "../thresholds/index.js";
import { type Effort, type Trial, Trials } from "./trials.js";
import { proposeWalls, type WallChoice } from "./wall-choices.js";

export interface Search {
  /** The best first. */
  readonly ranked: readonly (Trial & Verdict)[];
  /** The user's choice, or else the best. Undefined for a drawing with nothing that could be a wall. */
  readonly chosen: (Trial & Verdict) | undefined;
  readonly confidence: number;
  /** The share of the chosen rooms that other readings dispute. */
  readonly rivalry: number;
  /** Those that were tried, in their order, and then others that are worth a look. */
  readonly readings: readonly Reading[];
}

/**
 * Looks for the best pair of walls and door width: first the door for the likeliest walls, then the
 * walls for that door, then the door again. The budget counts strokes and not time, so results repeat.
 */
export function searchReadings(sorting: Sorting, options: RoomOptions, effort: Effort = SEARCH): Search {
  const choices = proposeWalls(sorting);
  if (choices.length === 0) return { ranked: [], chosen: undefined, readings: [], confidence: 0, rivalry: 0 };
  const trials = new Trials(sorting, choices[0], options, effort);
  const isDoorSettled = options.doorWidth !== undefined || sorting.doors?.areTrusted === true;

  trials.attempt(choices[0], 0);
  if (!isDoorSettled) {
    trials.offer(choices[0], trials.stepFor(choices[0]));
    trials.climb();
  }
  const { step } = trials.best;
  for (const walls of choices) trials.offer(walls, step);
  if (options.doorWidth === undefined && (!isDoorSettled || trials.confidence < SEARCH.poor)) {
    for (const walls of choices.slice(0, SEARCH.choicesWithOwnDoor))
      trials.offer(walls, trials.stepFor(walls));
    trials.climb();
  }

  const { ranked } = trials;
  const readings = listReadings(trials, choices, options);
  const picked = pickReading(trials, choices, options) ?? ranked[0];
  trials.closeLeaks(picked);
  const chosen = trials.ranked.find(({ reading }) => reading === picked.reading)!;
  const rivalry = measureRivalry(chosen, trials.ranked);
  return { ranked, readings, chosen, rivalry, confidence: confidenceIn(chosen, rivalry) };
}

/** A reading that gave no rooms, or the rooms of a better one, is not worth a look. */
function listReadings(trials: Trials, choices: readonly WallChoice[], { doorWidth }: RoomOptions): Reading[] {
  const { ranked } = trials;
  const [{ walls, step }] = ranked;
  const byResult = groupBy(ranked, ({ tally }) => tally.rooms.map(({ area }) => area.toPrecision(3)).join());
  const untried = [
    ...choices.map((other) => trials.describe(other, step)),
    ...(doorWidth === undefined ? [-1, 1] : []).map((change) => trials.describe(walls, step + change)),
  ].filter(({ id }) => !ranked.some(({ reading }) => reading.id === id));
  const distinct = [...byResult.values()].filter(([{ chances }], i) => i === 0 || chances.length > 0);
  const tried = distinct.map(([trial]) => trial);
  const isNew = (trial: Trial, i: number): boolean =>
    tried.slice(0, i).every((it) => agreement(it, trial) < 1);
  // One that only moves outlines comes after those with other rooms.
  const inOrder = new Set([...tried.filter(isNew), ...tried]);
  return [...[...inOrder].map(({ reading }) => reading), ...untried];
}

/** The reading that the user has named, if the drawing has it. */
function pickReading(
  trials: Trials,
  choices: readonly WallChoice[],
  options: RoomOptions,
): Trial | undefined {
  const [, id, step = "0"] = /^(.+?)(?:\/([+-]\d))?$/.exec(options.reading ?? "") ?? [];
  const walls = choices.find((it) => it.id === id);
  return walls && trials.attempt(walls, options.doorWidth === undefined ? Number(step) : 0);
}
