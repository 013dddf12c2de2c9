/** A whole number. In the compiled kernel it has 32 bits, and `/` between two of them drops the remainder. */
export type Int = number;
