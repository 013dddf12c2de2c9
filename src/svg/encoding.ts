import { isUtf8 } from "node:buffer";
import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "../errors.js";
import { limitError, readerLimits } from "./limits.js";
import { positionAt } from "./positions.js";

/** The text of a file, and the form in which it was stored. */
export interface DecodedSvg {
  /** Without the byte-order mark, and with its line ends as they were. */
  readonly text: string;
  /** As the WHATWG Encoding Standard names it. */
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  readonly gzipped: boolean;
}

const OTHER_FORMATS: readonly (readonly [signature: RegExp, name: string])[] = [
  [/^\x89PNG/, "a PNG bitmap"],
  [/^\xff\xd8\xff/, "a JPEG bitmap"],
  [/^GIF8/, "a GIF bitmap"],
  [/^RIFF....WEBP/s, "a WebP bitmap"],
  [/^%PDF/, "a PDF"],
  [/^PK[^ -~]{2}/, "a ZIP archive"],
  [/^AC10\d\d/, "a DWG drawing"],
  [/^\s*0\s+SECTION/, "a DXF drawing"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer"],
];

/** Unzips and decodes the bytes of an .svg or .svgz file. */
export function decodeSvg(bytes: Uint8Array): DecodedSvg {
  const content = unzip(bytes);
  const head = Buffer.from(content.subarray(0, 1024)).toString("latin1");
  const format = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (format) throw new InputError(`This is ${format[1]}, not an SVG.`);
  const { encoding, byteOrderMark } = detectEncoding(head, content);
  return { text: decodeStrictly(content, encoding), encoding, byteOrderMark, gzipped: isGzipped(bytes) };
}

/** `text` in the form of the `original` file. Refuses when that would change any byte outside the edits. */
export function encodeSvg(text: string, original: Uint8Array): Uint8Array {
  const form = decodeSvg(original);
  const encode = createEncoder(form.encoding);
  const mark = form.byteOrderMark ? "\ufeff" : "";
  const content = encode(mark + text);
  if (!encode(mark + form.text).equals(unzip(original)) || decode(content, form.encoding) !== text) {
    throw new InputError(`The file cannot be written back as ${form.encoding}. Save it as UTF-8 first.`);
  }
  return form.gzipped ? gzipSync(content) : content;
}

function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function unzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length > readerLimits.bytes) throw limitError("bytes");
  if (!isGzipped(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: readerLimits.bytes });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw limitError("bytes");
    throw new InputError(`The file is gzipped but damaged: ${message}.`);
  }
}

function detectEncoding(head: string, content: Uint8Array): { encoding: string; byteOrderMark: boolean } {
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0") || head.startsWith("<\0\0\0")) {
    throw new InputError("The file is UTF-32 or not text at all. Save it as UTF-8.");
  }
  if (head.startsWith("\xef\xbb\xbf")) return { encoding: "utf-8", byteOrderMark: true };
  if (head.startsWith("\xff\xfe")) return { encoding: "utf-16le", byteOrderMark: true };
  if (head.startsWith("\xfe\xff")) return { encoding: "utf-16be", byteOrderMark: true };
  if (/^[\s<]\0/.test(head)) return { encoding: "utf-16le", byteOrderMark: false };
  if (/^\0[\s<]/.test(head)) return { encoding: "utf-16be", byteOrderMark: false };
  return { encoding: declaredEncoding(head, content), byteOrderMark: false };
}

function declaredEncoding(head: string, content: Uint8Array): string {
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? "utf-8";
  let encoding: string;
  try {
    encoding = new TextDecoder(label).encoding;
  } catch {
    if (content.every((byte) => byte < 0x80)) return "utf-8";
    throw new InputError(`The declared encoding "${label}" is not known. Save the file as UTF-8.`);
  }
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says. And Western text
  // is all but never valid UTF-8 by chance: an editor has saved it so and left the declaration alone.
  const isStale = encoding.startsWith("utf-16") || (encoding === "windows-1252" && isUtf8(content));
  return isStale ? "utf-8" : encoding;
}

function decodeStrictly(content: Uint8Array, encoding: string): string {
  try {
    return decode(content, encoding, true);
  } catch {
    const text = decode(content, encoding);
    throw new InputError(
      `The file is not valid ${encoding.toUpperCase()}. Save it as UTF-8, or name its encoding in the ` +
        `first line, as in <?xml version="1.0" encoding="windows-1252"?>.`,
      positionAt(text, Math.max(0, text.indexOf("\ufffd"))),
    );
  }
}

function decode(content: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  if (encoding === "utf-8") return decoder.decode(content);
  // Some Node versions read windows-1252 as Latin-1, losing € and curly quotes, unless it is streamed.
  return decoder.decode(content, { stream: true }) + decoder.decode();
}

function createEncoder(encoding: string): (text: string) => Buffer {
  if (encoding === "utf-8") return (text) => Buffer.from(text);
  if (encoding === "utf-16le") return (text) => Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return (text) => Buffer.from(text, "utf16le").swap16();
  const codes = invertDecoder(encoding);
  return (text) => {
    const bytes = Buffer.alloc(2 * text.length);
    let length = 0;
    for (const character of text) {
      const code = codes.get(character) ?? 0;
      if (code > 0xff) bytes[length++] = code >> 8;
      bytes[length++] = code & 0xff;
    }
    return bytes.subarray(0, length);
  };
}

/** Node decodes legacy encodings but does not encode them, so we ask it what each code of one or two bytes means. */
function invertDecoder(encoding: string): Map<string, number> {
  const codes = new Map<string, number>();
  const learn = (code: number, ...bytes: number[]): boolean => {
    const character = decode(Uint8Array.from(bytes), encoding);
    const isCharacter = character.length === 1 && character !== "\ufffd";
    if (isCharacter && !codes.has(character)) codes.set(character, code);
    return isCharacter;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (learn(lead, lead)) continue;
    for (let trail = 0x40; trail < 256; trail++) learn((lead << 8) | trail, lead, trail);
  }
  return codes;
}
