const [SPACE, PLUS, COMMA, MINUS, POINT, ZERO, NINE, LETTER_E] = [32, 43, 44, 45, 46, 48, 57, 101];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Browsers hold coordinates as 32-bit floats, and take anything larger for an error. */
export const LARGEST_NUMBER = 3.4e38;

/** Reads numbers in SVG's terse syntax, in which `.5.5-1e2` is three of them. */
export class NumberScanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** The code of the next character that is not white space; 0 at the end. */
  peek(): number {
    const { text } = this;
    for (; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (code > SPACE) return code;
    }
    return 0;
  }

  skipComma(): void {
    if (this.peek() === COMMA) this.offset++;
  }

  /** NaN, without moving past anything but white space, when no number is next. */
  number(): number {
    const { text } = this;
    const sign = this.peek();
    const start = this.offset;
    let end = sign === PLUS || sign === MINUS ? start + 1 : start;
    let mantissa = 0;
    let digits = 0;
    let point = -1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= NINE) {
        mantissa = 10 * mantissa + (code - ZERO);
        digits++;
      } else if (code === POINT && point < 0) point = digits;
      else break;
    }
    if (digits === 0) return NaN;
    const exponentEnd = skipExponent(text, end);
    if (exponentEnd === end && digits < POWERS_OF_TEN.length) {
      this.offset = end;
      // Both parts are exact, so the quotient is the correctly rounded value.
      return (sign === MINUS ? 0 - mantissa : mantissa) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
    }
    const value = Number(text.slice(start, exponentEnd));
    if (Math.abs(value) > LARGEST_NUMBER) return NaN;
    this.offset = exponentEnd;
    return value;
  }

  /** An arc's flag, which needs no separator after it. */
  flag(): number {
    const value = this.peek() - ZERO;
    if (value !== 0 && value !== 1) return NaN;
    this.offset++;
    return value;
  }
}

function skipExponent(text: string, offset: number): number {
  if (offset >= text.length || (text.charCodeAt(offset) | 32) !== LETTER_E) return offset;
  const firstDigit = text[offset + 1] === "-" || text[offset + 1] === "+" ? offset + 2 : offset + 1;
  let end = firstDigit;
  while (text.charCodeAt(end) >= ZERO && text.charCodeAt(end) <= NINE) end++;
  return end > firstDigit ? end : offset;
}

/** NaN unless the text is one number and nothing else. */
export function parsePlainNumber(text: string): number {
  const scanner = new NumberScanner(text);
  const value = scanner.number();
  return scanner.offset === text.length ? value : NaN;
}

/** Numbers parted by spaces or commas; null if there is anything else, or more than `most`. */
export function parseNumbers(text: string, most: number): number[] | null {
  const scanner = new NumberScanner(text);
  const numbers: number[] = [];
  while (scanner.peek() !== 0) {
    const value = scanner.number();
    if (Number.isNaN(value) || numbers.push(value) > most) return null;
    scanner.skipComma();
  }
  return numbers;
}

/** The sum as decimals would give it, so that `0.1` and then a relative `0.2` meets an absolute `0.3`. */
export function addDecimals(a: number, b: number): number {
  if (a === 0 || b === 0) return a + b;
  const sum = a + b;
  const decimal = Math.round(sum * 1e8) / 1e8;
  return Math.abs(decimal - sum) <= Number.EPSILON * (Math.abs(a) + Math.abs(b)) ? decimal : sum;
}
