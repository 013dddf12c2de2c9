import { addDecimals, NumberScanner } from "./scan-numbers.js";

/** Receives an outline in absolute coordinates. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  arcTo(
    rx: number,
    ry: number,
    degrees: number,
    isLarge: boolean,
    isSweep: boolean,
    x: number,
    y: number,
  ): void;
  close(): void;
}

const ARGUMENT_COUNTS: Partial<Record<string, number>> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: 7,
  Z: 0,
};

/**
 * Steps through path data or a list of points. We need what path libraries do not keep: the offsets of each
 * command, for findings and edits, and all that comes before an error, which a browser draws.
 */
export class PathReader {
  /** The current command in upper case, whether its letter is written or implied. */
  command = "";
  isRelative = false;
  /** As written; only the first few belong to the current command. */
  readonly values = [0.5, 0, 0, 0, 0, 0, 0];
  /** The offsets of the command's start (its letter, if that is written), of its numbers and of its end. */
  start = 0;
  numbersStart = 0;
  end = 0;
  /** Where the pen was before the command and is after it. */
  fromX = 0;
  fromY = 0;
  x = 0;
  y = 0;
  /** The offset of the first command that could not be read, or -1. */
  errorOffset = -1;
  private subpathX = 0;
  private subpathY = 0;
  private readonly scanner: NumberScanner;

  constructor(
    text: string,
    private readonly isPointList = false,
  ) {
    this.scanner = new NumberScanner(text);
  }

  /** Moves to the next command; false at the end or at an error. */
  next(): boolean {
    const { scanner, values } = this;
    if (this.command !== "" && this.command !== "Z") scanner.skipComma();
    const code = scanner.peek();
    if (code === 0) return false;
    this.start = scanner.offset;
    const count = this.readLetter(code) ? ARGUMENT_COUNTS[this.command] : undefined;
    if (count === undefined) return this.fail();
    if (count > 0) scanner.peek();
    this.numbersStart = scanner.offset;
    for (let i = 0; i < count; i++) {
      if (i > 0) scanner.skipComma();
      values[i] = count === 7 && (i === 3 || i === 4) ? scanner.flag() : scanner.number();
      if (Number.isNaN(values[i])) return this.fail();
    }
    this.end = scanner.offset;
    this.advance(count);
    return true;
  }

  absoluteX(index: number): number {
    return this.isRelative ? addDecimals(this.fromX, this.values[index]) : this.values[index];
  }

  absoluteY(index: number): number {
    return this.isRelative ? addDecimals(this.fromY, this.values[index]) : this.values[index];
  }

  private readLetter(code: number): boolean {
    const previous = this.command;
    if (code < 65) {
      this.command = previous === "" ? "M" : previous === "M" ? "L" : previous;
      return previous === "" ? this.isPointList : previous !== "Z";
    }
    this.scanner.offset++;
    this.isRelative = code >= 97;
    this.command = String.fromCharCode(this.isRelative ? code - 32 : code);
    return !this.isPointList && (previous !== "" || this.command === "M");
  }

  private advance(count: number): void {
    const { command } = this;
    this.fromX = this.x;
    this.fromY = this.y;
    if (command === "H") this.x = this.absoluteX(0);
    else if (command === "V") this.y = this.absoluteY(0);
    else {
      this.x = command === "Z" ? this.subpathX : this.absoluteX(count - 2);
      this.y = command === "Z" ? this.subpathY : this.absoluteY(count - 1);
    }
    if (command !== "M") return;
    this.subpathX = this.x;
    this.subpathY = this.y;
  }

  private fail(): false {
    this.errorOffset = this.start;
    return false;
  }
}

/** Draws all that can be read. */
export function drawPath(path: PathReader, pen: PathSink): void {
  let previous = "";
  let controlX = 0;
  let controlY = 0;
  for (; path.next(); previous = path.command) {
    const { command, values, fromX, fromY, x, y } = path;
    if (command === "M") pen.moveTo(x, y);
    else if (command === "L" || command === "H" || command === "V") pen.lineTo(x, y);
    else if (command === "Z") pen.close();
    else if (command === "A")
      pen.arcTo(values[0], values[1], values[2], values[3] === 1, values[4] === 1, x, y);
    else {
      const isCubic = command === "C" || command === "S";
      const isSmooth = command === "S" || command === "T";
      const reflects = (isCubic ? "CS" : "QT").includes(previous);
      const x1 = !isSmooth ? path.absoluteX(0) : reflects ? addDecimals(2 * fromX, -controlX) : fromX;
      const y1 = !isSmooth ? path.absoluteY(1) : reflects ? addDecimals(2 * fromY, -controlY) : fromY;
      controlX = isCubic ? path.absoluteX(isSmooth ? 0 : 2) : x1;
      controlY = isCubic ? path.absoluteY(isSmooth ? 1 : 3) : y1;
      if (isCubic) pen.cubicTo(x1, y1, controlX, controlY, x, y);
      else pen.cubicTo((fromX + 2 * x1) / 3, (fromY + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
    }
  }
}
