// What the kernel's TypeScript takes for granted, in AssemblyScript.
type Int = i32;

/** Memory past this has never been used, so it is still zero. */
let untouched: usize = 0;

/** An array is the address of its first element. Before that stand the address itself, as a mark, and its length. */
function placeArray(length: i32, shift: i32): usize {
  if (<u64>length << shift > 1 << 29) unreachable();
  const array = heap.alloc((<usize>length << shift) + 16) + 16;
  store<usize>(array - 8, array);
  store<i32>(array - 4, length);
  return array;
}

export function allocateArray(length: i32, shift: i32): usize {
  const array = placeArray(length, shift);
  memory.fill(array, 0, min(max(untouched, array) - array, <usize>length << shift));
  return array;
}

/** Rescues an array from memory that has just been freed. The lowest must go first. */
export function moveArray(old: usize, length: i32, shift: i32): usize {
  const array = placeArray(length, shift);
  memory.copy(array, old, <usize>length << shift);
  return array;
}

export function allocateRecord(size: i32): usize {
  return heap.alloc(size);
}

/** Frees all from `mark` on, which is an address that `allocateRecord` gave, or 0. */
export function freeFrom(mark: usize): void {
  untouched = max(untouched, heap.alloc(0) + 64);
  heap.reset();
  const first = heap.alloc(0);
  if (mark > first) heap.realloc(first, mark - first - 4);
}

// These stand in for src/arrangement/kernel/intrinsics.ts.
@inline function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

@inline function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

@inline function boxesMeet(boxes: Floats, i: i32, j: i32): i32 {
  const first = boxes.address(4 * i);
  const second = boxes.address(4 * j);
  const isBefore = f64x2.le(v128.load(first), v128.load(second, 16));
  const isAfter = f64x2.le(v128.load(second), v128.load(first, 16));
  return i32(i64x2.bitmask(v128.and(isBefore, isAfter)) == 3);
}

// FOR EACH ARRAY
@unmanaged @final class ARRAY {
  @inline constructor(length: i32) {
    return changetype<ARRAY>(allocateArray(length, alignof<STORED>()));
  }

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline address(index: i32): usize {
    return changetype<usize>(this) + (<usize>index << alignof<STORED>());
  }

  @inline @operator("[]") read(index: i32): VALUE {
    return <VALUE>load<STORED>(this.address(index));
  }

  @inline @operator("[]=") write(index: i32, value: VALUE): void {
    store<STORED>(this.address(index), <STORED>value);
  }

  @inline runAt(index: i32): ARRAYRun {
    return changetype<ARRAYRun>(this.address(index));
  }

  @inline decrement(index: i32): VALUE {
    const value = this.read(index) - 1;
    this.write(index, value);
    return value;
  }

  fill(value: VALUE, start: i32 = 0, end: i32 = this.length): ARRAY {
    // All the bytes of these two values are alike.
    if (isInteger<VALUE>() && (value == 0 || value == -1) && end - start > 64)
      memory.fill(this.address(start), <u8>value, <usize>(end - start) << alignof<STORED>());
    else for (let i = start; i < end; i++) this.write(i, value);
    return this;
  }

  set(source: ARRAY, offset: i32 = 0): void {
    memory.copy(this.address(offset), source.address(0), <usize>source.length << alignof<STORED>());
  }

  copyWithin(target: i32, start: i32, end: i32): void {
    memory.copy(this.address(target), this.address(start), <usize>(end - start) << alignof<STORED>());
  }

  /** Shortens the array itself. */
  subarray(start: i32, end: i32): ARRAY {
    if (start != 0) unreachable();
    store<i32>(changetype<usize>(this) - 4, end);
    return this;
  }
}

/** Some elements in a row. */
@unmanaged @final class ARRAYRun {
  at0: STORED;
  at1: STORED;
  at2: STORED;
  at3: STORED;
}
