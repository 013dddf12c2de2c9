import fitted from "./weights.json" with { type: "json" };

/** What each clue is worth, in log odds. `npm run fit` writes them. */
export const WEIGHTS = fitted;
