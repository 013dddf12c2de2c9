// Fits the judge's three sets of weights to readings whose rooms have been compared with marks.
import { overlay } from "../../src/boolean/index.js";
import { sum } from "../../src/collections.js";
import { weigh } from "../../src/rooms/evidence.js";
import { gatherConfidenceEvidence } from "../../src/rooms/judge/confidence.js";
import { rankReadings } from "../../src/rooms/judge/judge-reading.js";
import { measureRivalry } from "../../src/rooms/judge/rivalry.js";
import { DOUBTS } from "../../src/rooms/thresholds/index.js";
import { WEIGHTS } from "../../src/rooms/weights.js";
import { compareWithMarks, LEAST_OVERLAP } from "../score/marks.mjs";
import { PRIORS, PULLS } from "./priors.mjs";
import { fitChances, fitChoices } from "./regression.mjs";

/** What a right room is worth when its outline is loose, and what tight F1 adds to the worth of a reading. */
const [LOOSE_ROOM, TIGHT_READING] = [0.7, 0.25];
const MOST_ROOMS_SAMPLED = 20;
/** Confidence is only ever stated for a reading near the top. */
const RANKS_FOR_CONFIDENCE = [1, 0.3, 0.2, 0.1];

/** What the fit needs of a reading that was tried. */
export function recordTrial({ reading, layout, tally, roomEvidence, layoutEvidence }, marks) {
  const [{ verdicts, right, missed }, tight] = Object.values(LEAST_OVERLAP).map((least) =>
    compareWithMarks(layout.rooms, marks, overlay, least),
  );
  const rooms = tally.rooms.map(({ area, box }) => ({ area, box }));
  return {
    reading,
    layout: { leaks: layout.leaks, decisions: layout.decisions.map(({ chance }) => ({ chance })) },
    tally: { rooms },
    roomEvidence,
    layoutEvidence,
    verdicts,
    tightVerdicts: tight.verdicts,
    marked: right + missed.length,
  };
}

/** `plans` have `trials` and a `weight`. Changes `WEIGHTS`. */
export function fitJudge(plans) {
  WEIGHTS.room = fitChances(plans.flatMap(roomSamples), PRIORS.room, PULLS.room);
  const contests = plans.map(({ trials, weight }) => ({
    weight,
    rivals: rejudge(trials)
      .filter(({ chances }) => chances.length > 0)
      .map(({ evidence, f1, tight }) => ({ evidence, worth: f1 + TIGHT_READING * tight })),
  }));
  WEIGHTS.reading = fitChoices(contests, PRIORS.reading, PULLS.reading);
  const samples = plans.flatMap(({ trials, weight }) => {
    const ranked = rejudge(trials).filter(({ chances }) => chances.length > 0);
    return ranked.slice(0, RANKS_FOR_CONFIDENCE.length).map((trial, rank) => ({
      evidence: gatherConfidenceEvidence(trial, measureRivalry(trial, ranked)),
      truth: trial.f1,
      weight: weight * RANKS_FOR_CONFIDENCE[rank],
    }));
  });
  WEIGHTS.confidence = fitChances(samples, PRIORS.confidence, PULLS.confidence);
}

/** Recorded trials under the present weights, the best first, each with the scores of the rooms that it would keep. */
export function rejudge(trials) {
  return rankReadings(
    trials.map((trial) => {
      const chances = trial.roomEvidence.map((evidence) => weigh(evidence, WEIGHTS.room));
      const [f1, tight] = [trial.verdicts, trial.tightVerdicts].map((verdicts) => {
        const count = (verdict) =>
          verdicts.filter((it, i) => it === verdict && chances[i] >= DOUBTS.leftOut).length;
        return (2 * count("right")) / (count("right") + count("false") + trial.marked);
      });
      const goodRooms = sum(chances, (chance) => chance) / chances.length || 0;
      return { ...trial, chances, f1, tight, layoutEvidence: { ...trial.layoutEvidence, goodRooms } };
    }),
  );
}

/** Rooms of good readings count for more, since those are the rooms that users see. */
function roomSamples({ trials, weight }) {
  return trials.flatMap(({ roomEvidence, verdicts, tightVerdicts, marked }) => {
    const judged = [...verdicts.keys()].filter((i) => verdicts[i] !== "ignored");
    const sampled = judged.filter((_, k) => k % Math.ceil(judged.length / MOST_ROOMS_SAMPLED) === 0);
    const f1 = (2 * verdicts.filter((it) => it === "right").length) / (judged.length + marked);
    return sampled.map((i) => ({
      evidence: roomEvidence[i],
      truth: tightVerdicts[i] === "right" ? 1 : verdicts[i] === "right" ? LOOSE_ROOM : 0,
      weight: (weight * (0.25 + f1)) / trials.length / sampled.length,
    }));
  });
}
