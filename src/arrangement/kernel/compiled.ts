/** The functions of entries.ts as WebAssembly, with the names of the types that go in and out. */
export interface Compiled {
  readonly base64: string;
  readonly mostPages: number;
  /** The fields of each interface, in order, as name and type. */
  readonly records: Readonly<Record<string, readonly (readonly [string, string])[]>>;
  /** The type of each function's result, and then those of its parameters. */
  readonly functions: Readonly<Record<string, readonly string[]>>;
}

/** The build fills this in, through scripts/kernel. Without it the same functions run as JavaScript. */
export const compiled: Compiled | null = null;
