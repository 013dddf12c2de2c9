import type { Layout } from "../spaces/layout.js";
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
import { likenessOf, type WallChoice } from "./wall-choices.js";

import { lengthOf } from "../../geometry/line.js";
import { createPolygonFinder, pointsOnSeparator } from "../room-shapes.js";

/** A reading that has been tried. */
export interface Trial extends Judged {
  readonly reading: Reading;
  readonly walls: WallChoice;
  /** The door is this many steps wider than the first estimate. */
  readonly step: number;
}

/** The readings that have been tried, and the budget that is left for more. */
export class Trials {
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
        ...this.judge(layout, walls),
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

  /** Reads again with the user's separators that lie outdoors, since they may close a leak. */
  closeLeaks(trial: Trial): void {
    const { layout, reading, walls } = trial;
    const separators = (this.options.corrections ?? []).filter((it) => it.kind === "add-separator");
    if (separators.length === 0) return;
    const find = createPolygonFinder([...layout.rooms, ...layout.voids]);
    const closures = separators.filter(
      (line) => lengthOf(line) > 0 && pointsOnSeparator(line).every((point) => find(point) === undefined),
    );
    if (closures.length === 0) return;
    const closed = interpret(this.sorting, walls, reading.doorWidth, this.options.tolerance, closures);
    this.done.set(reading.id, {
      ...trial,
      ...this.judge(closed, walls),
    });
  }

  private judge(layout: Layout, walls: WallChoice): Judged {
    return judgeLayout(layout, this.witnesses, {
      firstWalls: Number(walls === this.first),
      usualWalls: likenessOf(walls, this.first, this.sorting),
    });
  }

  private isOver(): boolean {
    return this.budget <= 0 || (this.effort === 1 && this.confidence > SEARCH.goodEnough);
  }

  private guessFor({ figures, mainPens }: WallChoice): number {
    return guessDoorWidth([...figures], mainPens, this.sorting.grain);
  }
}
