import type { Compiled } from "./compiled.js";
import type * as entries from "./entries.js";
import * as host from "./host.js";

export type Kernel = typeof entries;

type Values = Int32Array | Float64Array | Uint8Array;
type ValuesType = {
  new (buffer: ArrayBufferLike, offset: number, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
};
type Exports = Record<string, (...numbers: number[]) => number>;

// Node's types lack WebAssembly, and the webview's, which reach this file through type imports, lack Buffer.
declare const Buffer: { from(text: string, encoding: "base64"): Uint8Array };
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => { buffer: SharedArrayBuffer };
};

/** Turns a value into the number that stands for it in WebAssembly, and back. */
interface Codec<Value = unknown> {
  write(value: Value): number;
  read(number: number): Value;
}

const ARRAY_TYPES: Record<string, ValuesType> = { Int32Array, Float64Array, Uint8Array };

/**
 * The compiled kernel, with its memory. Its functions take any arrays, and return views of that memory,
 * which last until `reset`. The memory is of the shared kind, since views of that survive its growth.
 */
export class KernelInstance {
  readonly functions: Kernel;
  private readonly memory: { buffer: SharedArrayBuffer };
  private readonly exports: Exports;
  private readonly buffers = new WeakSet<ArrayBufferLike>();
  private words: DataView<ArrayBufferLike> = new DataView(new ArrayBuffer(0));

  constructor(private readonly compiled: Compiled) {
    this.memory = new WebAssembly.Memory({ initial: 16, maximum: compiled.mostPages, shared: true });
    const module = new WebAssembly.Module(Buffer.from(compiled.base64, "base64"));
    this.exports = new WebAssembly.Instance(module, { env: { memory: this.memory }, host }).exports;
    const bound = Object.entries(compiled.functions).map(([name, types]) => {
      const [result, ...parameters] = types.map((type) => this.codecOf(type));
      const call = this.exports[name];
      const run = (...values: unknown[]): unknown => {
        const mark = this.exports.allocateRecord(0);
        const returned = call(...parameters.map((codec, i) => codec.write(values[i])));
        return this.freeAllBut(result.read(returned), mark);
      };
      return [name, run];
    });
    this.functions = Object.fromEntries(bound) as Kernel;
  }

  get byteLength(): number {
    return this.memory.buffer.byteLength;
  }

  reset(): void {
    this.exports.freeFrom(0);
  }

  /** Frees what a call has allocated since `mark`, but for the arrays in its result, which move down to there. */
  private freeAllBut(result: unknown, mark: number): unknown {
    const arrays = new Map<number, Values>();
    mapArrays(result, (array) => arrays.set(array.byteOffset, array));
    this.exports.freeFrom(mark);
    const moved = new Map<number, Values>();
    for (const [address, array] of [...arrays].sort(([a], [b]) => a - b)) {
      if (address < mark) continue;
      const to = this.exports.moveArray(address, array.length, Math.log2(array.BYTES_PER_ELEMENT));
      moved.set(address, new (array.constructor as ValuesType)(array.buffer, to, array.length));
    }
    return mapArrays(result, (array) => moved.get(array.byteOffset) ?? array);
  }

  /** A view that reaches as far as `end`. */
  private wordsUpTo(end: number): DataView<ArrayBufferLike> {
    if (end > this.words.byteLength) {
      this.words = new DataView(this.memory.buffer);
      this.buffers.add(this.words.buffer);
    }
    return this.words;
  }

  private codecOf(type: string): Codec {
    const name = type.replace(" | null", "");
    const codec: Codec | undefined =
      name in ARRAY_TYPES
        ? this.arrayCodec(ARRAY_TYPES[name])
        : this.compiled.records[name] && this.recordCodec(name);
    if (!codec) return { write: Number, read: name === "boolean" ? Boolean : Number };
    return {
      write: (value) => (value ? codec.write(value) : 0),
      read: (address) => (address ? codec.read(address) : null),
    };
  }

  /** An array's address and its length stand in the two words before it. */
  private arrayCodec(Type: ValuesType): Codec<Values> {
    const read = (address: number): Values => {
      const length = this.wordsUpTo(address).getInt32(address - 4, true);
      return new Type(this.wordsUpTo(address + length * Type.BYTES_PER_ELEMENT).buffer, address, length);
    };
    const write = (values: Values): number => {
      const { byteOffset, length } = values;
      const isWhole =
        byteOffset > 0 &&
        this.buffers.has(values.buffer) &&
        this.words.getInt32(byteOffset - 8, true) === byteOffset &&
        this.words.getInt32(byteOffset - 4, true) === length;
      if (isWhole) return byteOffset;
      const address = this.exports.allocateArray(length, Math.log2(Type.BYTES_PER_ELEMENT));
      read(address).set(values);
      return address;
    };
    return { read, write };
  }

  /** A `number` takes eight bytes and anything else four, each at a multiple of its size. */
  private recordCodec(name: string): Codec<Record<string, unknown>> {
    let size = 0;
    const fields = this.compiled.records[name].map(([key, type]) => {
      const width = type === "number" ? 8 : 4;
      size = Math.ceil(size / width) * width + width;
      return { key, offset: size - width, isWide: width === 8, codec: this.codecOf(type) };
    });
    return {
      write: (record) => {
        const address = this.exports.allocateRecord(size);
        const words = this.wordsUpTo(address + size);
        for (const { key, offset, isWide, codec } of fields) {
          if (isWide) words.setFloat64(address + offset, codec.write(record[key]), true);
          else words.setInt32(address + offset, codec.write(record[key]), true);
        }
        return address;
      },
      read: (address) => {
        const words = this.wordsUpTo(address + size);
        const record: Record<string, unknown> = {};
        for (const { key, offset, isWide, codec } of fields)
          record[key] = codec.read(
            isWide ? words.getFloat64(address + offset, true) : words.getInt32(address + offset, true),
          );
        return record;
      },
    };
  }
}

function mapArrays(value: unknown, change: (array: Values) => unknown): unknown {
  if (ArrayBuffer.isView(value)) return change(value as Values);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, mapArrays(field, change)]));
}
