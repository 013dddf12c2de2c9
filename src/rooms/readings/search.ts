import { confidenceIn } from "../judge/confidence.js";
import { sum } from "../../collections.js";
import { type Judged, judgeLayout, rankReadings, type Verdict } from "../judge/judge.js";
import { callWitnesses, type Witnesses } from "../judge/witnesses.js";
import { guessDoorWidth } from "../measuring/door-guess.js";
import type { Reading, RoomOptions } from "../rooms.js";
import { traitsOf } from "../sight/traits.js";
import type { Sorting } from "../symbols/sorting.js";
import { SEARCH } from "../thresholds/index.js";
import { interpret } from "./interpret.js";
import { proposeWalls, type WallChoice } from "./wall-choices.js";

/** A reading that has been tried. */
export interface Trial extends Judged {
  readonly reading: Reading;
  readonly walls: WallChoice;
  /** The door is this many steps wider than the first estimate. */
  readonly step: number;
}

export interface Search {
  /** The best first. */
  readonly ranked: readonly (Trial & Verdict)[];
  /** The user's choice, or else the best. Undefined for a drawing with nothing that could be a wall. */
  readonly chosen: (Trial & Verdict) | undefined;
  readonly confidence: number;
  /** Those that were tried, in their order, and then others that are worth a look. */
  readonly readings: readonly Reading[];
}

/**
 * Looks for the best pair of walls and door width: first the door for the likeliest walls, then the
 * walls for that door, then the door again. The budget counts strokes and not time, so results repeat.
 */
export function searchReadings(sorting: Sorting, options: RoomOptions, effort = 1): Search {
  const choices = proposeWalls(sorting);
  if (choices.length === 0) return { ranked: [], chosen: undefined, readings: [], confidence: 0 };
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

  const ranked = trials.ranked();
  const steps = options.doorWidth === undefined ? [-1, 1].map((it) => ranked[0].step + it) : [];
  const untried = [
    ...choices.map((walls) => trials.describe(walls, ranked[0].step)),
    ...steps.map((it) => trials.describe(ranked[0].walls, it)),
  ];
  const readings = [
    ...new Map([...ranked.map(({ reading }) => reading), ...untried].map((it) => [it.id, it])).values(),
  ];
  const [, id, wanted = "0"] = /^(.+?)(?:\/([+-]\d))?$/.exec(options.reading ?? "") ?? [];
  const walls = choices.find((it) => it.id === id);
  const picked = walls && trials.attempt(walls, options.doorWidth === undefined ? Number(wanted) : 0);
  const all = picked ? trials.ranked() : ranked;
  const chosen = all.find(({ reading }) => reading === picked?.reading) ?? all[0];
  return { ranked, readings, chosen, confidence: confidenceIn(chosen, all) };
}

class Trials {
  private readonly done = new Map<string, Trial>();
  private readonly witnesses: Witnesses;
  private readonly firstDoor: number;
  private budget: number;

  constructor(
    private readonly sorting: Sorting,
    private readonly first: WallChoice,
    private readonly options: RoomOptions,
    private readonly effort: number,
  ) {
    this.witnesses = callWitnesses(sorting);
    this.firstDoor = options.doorWidth ?? sorting.doors?.width ?? this.guessFor(first);
    this.budget = SEARCH.budget * effort;
  }

  get best(): Trial & Verdict {
    return this.ranked()[0];
  }

  get confidence(): number {
    const ranked = this.ranked();
    return confidenceIn(ranked[0], ranked);
  }

  ranked(): (Trial & Verdict)[] {
    return rankReadings([...this.done.values()]);
  }

  describe({ id, description }: WallChoice, step: number): Reading {
    const doorWidth = this.firstDoor * SEARCH.doorStep ** step;
    return { id: step === 0 ? id : `${id}/${step > 0 ? "+" : ""}${step}`, walls: description, doorWidth };
  }

  /** The step that comes nearest to what these walls alone suggest. */
  stepFor(walls: WallChoice): number {
    return this.isOver()
      ? 0
      : Math.round(Math.log(this.guessFor(walls) / this.firstDoor) / Math.log(SEARCH.doorStep));
  }

  attempt(walls: WallChoice, step: number): Trial {
    const reading = this.describe(walls, step);
    if (!this.done.has(reading.id)) {
      const layout = interpret(this.sorting, walls, reading.doorWidth, this.options.tolerance);
      this.budget -=
        SEARCH.overhead +
        sum(walls.figures, (figure) => traitsOf(figure).strokes) +
        SEARCH.roomCost * layout.rooms.length;
      this.done.set(reading.id, {
        reading,
        walls,
        step,
        ...judgeLayout(layout, this.witnesses, walls === this.first),
      });
    }
    return this.done.get(reading.id)!;
  }

  /** Tries a reading unless the search is over. */
  offer(walls: WallChoice, step: number): void {
    if (Math.abs(step) <= SEARCH.mostSteps && !this.isOver()) this.attempt(walls, step);
  }

  /** Tries narrower and wider doors for as long as that finds a better reading. */
  climb(): void {
    for (let last; last !== this.best.reading;) {
      const { reading, walls, step } = this.best;
      last = reading;
      for (const change of [-1, 1]) this.offer(walls, step + change);
    }
  }

  private isOver(): boolean {
    return this.budget <= 0 || (this.effort === 1 && this.confidence > SEARCH.goodEnough);
  }

  private guessFor({ figures, mainPens }: WallChoice): number {
    return guessDoorWidth([...figures], mainPens, this.sorting.grain);
  }
}
