import { readFileSync, writeFileSync } from "node:fs";
import { searchReadings } from "../../src/rooms/readings/search-readings.js";
import { seeDrawing } from "../../src/rooms/sight/sight.js";
import { sortFigures } from "../../src/rooms/symbols/sorting.js";
import { SEARCH } from "../../src/rooms/thresholds/index.js";
import { WEIGHTS } from "../../src/rooms/weights.js";
import { decodeSvg, readSvg } from "../../src/svg/index.js";
import { listMarkedPlans, meanOverSources } from "../score/marks.mjs";
import { fitJudge, recordTrial, rejudge } from "./judge-fit.mjs";
import { passageSamples } from "./passage-samples.mjs";
import { PRIORS, PULLS } from "./priors.mjs";
import { fitChances } from "./regression.mjs";
import { wallSamples } from "./wall-samples.mjs";

/** The judge learns from more readings than a user waits for. */
const EFFORT = { budget: 2 * SEARCH.budget, goodEnough: 1 };
/** Each choice about an opening changes the evidence for the next, so samples are added from each new fit. */
const PASSAGE_ROUNDS = 3;

const sort = ({ drawing }) => sortFigures(seeDrawing(drawing, []));

/** Each source weighs the same. */
export function readMarkedPlans(folders) {
  const marked = folders.flatMap(listMarkedPlans);
  return marked.map((plan) => ({
    ...plan,
    drawing: readSvg(decodeSvg(readFileSync(plan.file)).text),
    weight: 1 / marked.filter(({ source }) => source === plan.source).length,
  }));
}

export function fitAndSave(folders, file) {
  const read = fitWeights(readMarkedPlans(folders));
  writeFileSync(file, `${JSON.stringify(WEIGHTS, null, 2)}\n`);
  const meanOf = (valueOf) => meanOverSources(read, valueOf).toFixed(3);
  console.log(`F1 of the judge's choice: ${meanOf(({ trials }) => rejudge(trials)[0].f1)}`);
  console.log(
    `Of the best reading tried, with hindsight: ${meanOf(({ trials }) => Math.max(...rejudge(trials).map(({ f1 }) => f1)))}`,
  );
}

/** Changes `WEIGHTS`. Returns the plans that have readings, with those `trials`. */
export function fitWeights(plans) {
  // Which openings and readings are sampled depends on the weights, so every fit starts from the same ones.
  Object.assign(WEIGHTS, PRIORS);
  const samples = { wall: [], passage: [] };
  const fitTo = (name, samplesOf) => {
    for (const plan of plans)
      for (const it of samplesOf(plan)) samples[name].push({ ...it, weight: it.weight * plan.weight });
    WEIGHTS[name] = fitChances(samples[name], PRIORS[name], PULLS[name]);
  };
  fitTo("wall", (plan) => wallSamples(sort(plan), plan.marks));
  for (let round = 0; round < PASSAGE_ROUNDS; round++) {
    fitTo("passage", (plan) => {
      const { chosen } = searchReadings(sort(plan), {});
      return chosen ? passageSamples(chosen.layout, plan.marks) : [];
    });
  }
  const read = plans
    .map((plan) => ({
      ...plan,
      trials: searchReadings(sort(plan), {}, EFFORT).ranked.map((trial) => recordTrial(trial, plan.marks)),
    }))
    .filter(({ trials }) => trials.length > 0);
  fitJudge(read);
  return read;
}
