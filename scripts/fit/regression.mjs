// Two small fits. Each takes evidence as an object of named measures, and returns a weight for each name and "base".
const [NEWTON_STEPS, LONGEST_STEP] = [12, 1.5];
const [ASCENT_STEPS, ASCENT_RATE] = [150, 25];

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const vectorOf = (evidence, names) => names.map((name) => (name === "base" ? 1 : evidence[name]));
const named = (weights, names) =>
  Object.fromEntries(names.map((name, i) => [name, Number(weights[i].toFixed(2))]));

/** Logistic regression on `{ evidence, truth, weight }`, where `truth` is from 0 to 1. */
export function fitChances(samples, prior, pull) {
  const names = Object.keys(prior);
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  const vectors = samples.map(({ evidence }) => vectorOf(evidence, names));
  let weights = Object.values(prior);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    // Each row holds the Hessian, and then the gradient.
    const rows = names.map((name, i) => {
      const own = name === "base" ? pull / 1000 : pull;
      return Float64Array.from([
        ...names.map((_, j) => (i === j ? own : 0)),
        own * (prior[name] - weights[i]),
      ]);
    });
    samples.forEach(({ truth, weight }, k) => {
      const [vector, chance] = [vectors[k], 1 / (1 + Math.exp(-dot(vectors[k], weights)))];
      vector.forEach((value, i) => {
        const share = (value * weight) / total;
        for (let j = 0; j < names.length && share !== 0; j++)
          rows[i][j] += share * chance * (1 - chance) * vector[j];
        rows[i][names.length] += share * (truth - chance);
      });
    });
    const change = solve(rows);
    // A full step from far away can overshoot.
    const damping = Math.min(1, LONGEST_STEP / Math.hypot(...change));
    weights = weights.map((weight, i) => weight + damping * change[i]);
  }
  return named(weights, names);
}

/** Weights under which a softmax over each contest's `{ evidence, worth }` rivals expects the most worth. */
export function fitChoices(contests, prior, pull) {
  const names = Object.keys(prior);
  const total = contests.reduce((sum, { weight }) => sum + weight, 0);
  const vectors = contests.map(({ rivals }) => rivals.map(({ evidence }) => vectorOf(evidence, names)));
  let weights = Object.values(prior);
  for (let step = 0; step < ASCENT_STEPS; step++) {
    const slope = names.map((name, i) => pull * (prior[name] - weights[i]));
    contests.forEach(({ rivals, weight }, k) => {
      const shares = softmax(vectors[k].map((vector) => dot(vector, weights)));
      const expected = dot(
        shares,
        rivals.map(({ worth }) => worth),
      );
      vectors[k].forEach((vector, j) =>
        vector.forEach(
          (value, i) => (slope[i] += (weight / total) * shares[j] * (rivals[j].worth - expected) * value),
        ),
      );
    });
    weights = weights.map((weight, i) => weight + ASCENT_RATE * slope[i]);
  }
  return named(weights, names);
}

function softmax(scores) {
  const powers = scores.map((score) => Math.exp(score - Math.max(...scores)));
  const total = powers.reduce((sum, power) => sum + power);
  return powers.map((power) => power / total);
}

/** Gauss-Jordan. The matrix is positive definite, so it needs no pivoting. */
function solve(rows) {
  rows.forEach((pivot, i) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return rows.map((row, i) => row.at(-1) / row[i]);
}
