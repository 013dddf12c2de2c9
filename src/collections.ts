export function sum<T>(items: Iterable<T>, measure: (item: T, index: number) => number): number {
  let total = 0;
  let index = 0;
  // So many kinds of list come here that an iterator is never optimised away.
  if (Array.isArray(items)) for (; index < items.length; index++) total += measure(items[index], index);
  else for (const item of items) total += measure(item, index++);
  return total;
}

/** `flat`, which V8 runs ten times slower. */
export function joined<T>(lists: readonly (readonly T[])[]): T[] {
  const items: T[] = [];
  for (const list of lists) for (let i = 0; i < list.length; i++) items.push(list[i]);
  return items;
}

/** The first item with the highest score. */
export function best<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let winner: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value <= highest && winner !== undefined) continue;
    winner = item;
    highest = value;
  }
  return winner;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The value below which `share` of the total weight lies. Undefined for no values. */
export function quantile(
  values: readonly number[],
  share: number,
  weigh: (value: number) => number = () => 1,
): number | undefined {
  const sorted = new Float64Array(values).sort();
  let rest = share * sum(sorted, weigh);
  return sorted.find((value) => (rest -= weigh(value)) < 0) ?? sorted.at(-1);
}
