import { sum } from "../../collections.js";
import { lengthOf, type Line } from "../../geometry/line.js";
import { confidenceIn } from "../judge/confidence.js";
import { type Judged, judgeLayout, rankReadings, type Verdict } from "../judge/judge-reading.js";
import { measureRivalry } from "../judge/rivalry.js";
import { callWitnesses, type Witnesses } from "../judge/witnesses.js";
import { guessDoorWidth } from "../measuring/door-guess.js";
import { createPolygonFinder, pointsOnSeparator } from "../room-shapes.js";
import type { Reading, RoomOptions } from "../rooms.js";
import { traitsOf } from "../sight/figure-traits.js";
import type { Layout } from "../spaces/layout.js";
import type { Sorting } from "../symbols/sorting.js";
import { SEARCH, SURVEY } from "../thresholds/index.js";
import { surveyReading } from "../walls/survey.js";
import { interpret } from "./interpret.js";
import type { LayoutMemory } from "./layout-memory.js";
import { likenessOf, type WallChoice } from "./wall-choices.js";

/** A reading that has been tried. */
export interface Trial extends Judged {
  readonly reading: Reading;
  readonly walls: WallChoice;
  /** The door is this many steps wider than the first estimate. */
  readonly step: number;
}

export interface Effort {
  /** A search ends once it has spent this many strokes, or reached this confidence. */
  readonly budget: number;
  readonly goodEnough: number;
  /** It saves time, and changes no result. */
  readonly memory?: LayoutMemory;
}

/** The readings that have been tried, and the budget that is left for more. */
export class Trials {
  /** The best first. */
  ranked: readonly (Trial & Verdict)[] = [];
  private readonly likenesses = new Map<WallChoice, number>();
  private knownConfidence: number | undefined;
  private readonly done = new Map<string, Trial>();
  private readonly witnesses: Witnesses;
  private readonly firstDoor: number;
  private budget: number;

  constructor(
    private readonly sorting: Sorting,
    private readonly first: WallChoice,
    private readonly options: RoomOptions,
    private readonly effort: Effort,
  ) {
    this.witnesses = callWitnesses(sorting);
    this.firstDoor = options.doorWidth ?? sorting.doors?.width ?? this.guessFor(first);
    this.budget = effort.budget;
    effort.memory?.beginSearch();
  }

  get best(): Trial & Verdict {
    return this.ranked[0];
  }

  get confidence(): number {
    return (this.knownConfidence ??= confidenceIn(this.best, measureRivalry(this.best, this.ranked)));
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
      const layout = this.layOut(walls, reading);
      this.budget -=
        SEARCH.overhead +
        sum(walls.figures, (figure) => traitsOf(figure).strokes) +
        SEARCH.roomCost * layout.rooms.length;
      this.record({ reading, walls, step }, layout);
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
    this.record(trial, this.layOut(walls, reading, closures));
  }

  private layOut(walls: WallChoice, { doorWidth }: Reading, closures: readonly Line[] = []): Layout {
    const site = {
      survey: surveyReading(this.sorting, walls, doorWidth),
      labels: this.sorting.labels.map(({ at }) => at),
      closures,
      tolerance: this.options.tolerance ?? SURVEY.tolerance * doorWidth,
    };
    return this.effort.memory?.recall(site) ?? interpret(site);
  }

  private record({ reading, walls, step }: Omit<Trial, keyof Judged>, layout: Layout): void {
    if (!this.likenesses.has(walls)) this.likenesses.set(walls, likenessOf(walls, this.first, this.sorting));
    const judged = judgeLayout(layout, this.witnesses, {
      firstWalls: Number(walls === this.first),
      usualWalls: this.likenesses.get(walls)!,
    });
    this.done.set(reading.id, { reading, walls, step, ...judged });
    this.ranked = rankReadings([...this.done.values()]);
    this.knownConfidence = undefined;
  }

  private isOver(): boolean {
    return this.budget <= 0 || this.confidence > this.effort.goodEnough;
  }

  private guessFor({ figures, mainPens }: WallChoice): number {
    return guessDoorWidth([...figures], mainPens, this.sorting.grain);
  }
}
