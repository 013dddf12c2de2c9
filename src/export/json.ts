const BATCH = 1000;

/** A list whose items are made as they are written, so that millions of them are never held at once. */
export class LazyList<Item> {
  constructor(
    readonly length: number,
    readonly at: (index: number) => Item,
  ) {}
}

/** One line of JSON. Any of the document's own fields may be a `LazyList`. */
export function writeJson(document: object): string {
  const fields = Object.entries(document)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `"${name}":${value instanceof LazyList ? writeList(value) : JSON.stringify(value)}`,
    );
  return `{${fields.join(",")}}\n`;
}

function writeList({ length, at }: LazyList<unknown>): string {
  const batches: string[] = [];
  for (let start = 0; start < length; start += BATCH) {
    const items = [];
    for (let index = start; index < Math.min(start + BATCH, length); index++) items.push(at(index));
    batches.push(JSON.stringify(items).slice(1, -1));
  }
  return `[${batches.join(",")}]`;
}
