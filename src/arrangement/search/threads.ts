import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { concatenate } from "../lists.js";
import { mostBands } from "./bands.js";
import { checkContactLimit, type ContactQuery, type Contacts } from "./contacts.js";
import { BandSearch } from "./search.js";

/** How long to wait for a helper, at least, before doing its bands again here. */
const LEAST_PATIENCE_MS = 2000;
const MAIN_THREAD = -1;

/** One search, in shared memory. Threads take a band by writing their number, from 1 up, in `owners`. */
export interface SearchJob {
  readonly query: ContactQuery;
  readonly owners: Int32Array;
  /** Set to 1 at a thread's number once it has answered on `port`. */
  readonly finished: Int32Array;
  readonly thread: number;
  readonly port: MessagePort;
}

/** Started at first need and then kept. They do not hold the process open. */
const helpers: Worker[] = [];

export function startHelpers(count: number): void {
  while (helpers.length < count) {
    const helper = new Worker(new URL("./search-worker.js", import.meta.url), { execArgv: [] });
    // A helper that fails takes no bands, so the others do them.
    helper.on("error", () => {}).on("exit", () => helpers.splice(helpers.indexOf(helper), 1));
    helper.unref();
    helpers.push(helper);
  }
}

/** Finds the contacts in the bands that `claim` grants, which is asked for each in turn. */
export function searchBands(query: ContactQuery, claim: (band: number) => boolean): Contacts {
  const search = new BandSearch(query);
  for (let band = 0; search.moveOn(); band++) if (claim(band)) search.searchBand();
  return search.log.toContacts();
}

export function claimBand(owners: Int32Array, band: number, thread: number): boolean {
  return Atomics.compareExchange(owners, band, 0, thread) === 0;
}

/**
 * `findContacts` with the bands shared between this thread and helpers. Each takes the next free band,
 * so a helper that starts late costs nothing. The order of contacts does not affect the arrangement.
 */
export function findContactsOnThreads(query: ContactQuery, helperCount: number): Contacts {
  const owners = new Int32Array(new SharedArrayBuffer(4 * mostBands(query.graph)));
  const finished = new Int32Array(new SharedArrayBuffer(4 * (helperCount + 1)));
  const shared = shareQuery(query);
  const ports = helpers.slice(0, helperCount).map((helper, i) => {
    const { port1, port2 } = new MessageChannel();
    helper.postMessage({ query: shared, owners, finished, thread: i + 1, port: port2 } satisfies SearchJob, [
      port2,
    ]);
    return port1;
  });

  try {
    const start = performance.now();
    const parts = [searchBands(query, (band) => claimBand(owners, band, MAIN_THREAD))];
    const patience = LEAST_PATIENCE_MS + 2 * (performance.now() - start);
    ports.forEach((port, i) => {
      if (!owners.includes(i + 1)) return;
      Atomics.wait(finished, i + 1, 0, patience);
      const answer: Contacts | undefined = receiveMessageOnPort(port)?.message;
      parts.push(answer ?? searchBands(query, (band) => owners[band] === i + 1));
    });
    const contacts = joinContacts(parts);
    checkContactLimit(
      query,
      contacts.crossings.length / 2 + contacts.stops.length / 4,
      contacts.nearMisses.length / 4,
    );
    return contacts;
  } finally {
    // After a refusal, this stops the helpers too.
    owners.fill(MAIN_THREAD);
    for (const port of ports) port.close();
  }
}

function shareQuery(query: ContactQuery): ContactQuery {
  const { graph } = query;
  const vertices = new Float64Array(new SharedArrayBuffer(graph.vertices.byteLength));
  const edges = new Int32Array(new SharedArrayBuffer(graph.edges.byteLength));
  vertices.set(graph.vertices);
  edges.set(graph.edges);
  return {
    ...query,
    graph: { vertices, edges, sourceStarts: new Int32Array(0), sources: new Int32Array(0) },
  };
}

function joinContacts(parts: Contacts[]): Contacts {
  const [{ edgeFlags }, ...others] = parts;
  for (const other of others)
    for (let edge = 0; edge < edgeFlags.length; edge++) edgeFlags[edge] |= other.edgeFlags[edge];
  return {
    crossings: concatenate<Float64Array>(
      Float64Array,
      parts.map((part) => part.crossings),
    ),
    crossingEdges: concatenate<Int32Array>(
      Int32Array,
      parts.map((part) => part.crossingEdges),
    ),
    stops: concatenate<Int32Array>(
      Int32Array,
      parts.map((part) => part.stops),
    ),
    nearMisses: concatenate<Int32Array>(
      Int32Array,
      parts.map((part) => part.nearMisses),
    ),
    edgeFlags,
  };
}
