// Character classes for patterns with the flags `i` and `u`. With those, V8 takes a millisecond to compile each \p{L}.

/** Spaces, punctuation, symbols and emoji, without the digits, the point and the comma. µ, Ω and K fold to letters. */
const SIGNS = String.raw`\0-+\-/:-@\[-\x60{-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf×÷،؛\u2000-\u2125\u212c-\u2bff\u3000-\u303f\u3200-\u33ff\ufe00-\ufe6f\uff00-\uff20\u{1f000}-\u{1faff}`;

export const LETTER = String.raw`[^${SIGNS}\d.,]`;
export const LETTER_OR_DIGIT = `[^${SIGNS}.,]`;
/** What a word or a number is made of. */
export const IN_WORD_OR_NUMBER = `[^${SIGNS}]`;
