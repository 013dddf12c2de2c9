/** Keys and indices, from the root of a JSON document. */
export type JsonPath = readonly (string | number)[];

const TOKEN = /[ \t\r\n]*([{}[\]:,"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|)/y;

/**
 * The offset of the value at `target`, or else of the first fault of syntax, or else of the end.
 * `JSON.parse` keeps no places, and gives none for some faults.
 */
export function offsetInJson(text: string, target: JsonPath | null): number {
  const path: (string | number)[] = [];
  let wanted: "value" | "key" | ":" | "," = "value";
  let previous = "";
  for (let end = 0; ;) {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)![1];
    const start = TOKEN.lastIndex - token.length;
    end = token === '"' ? endOfString(text, start) : TOKEN.lastIndex;
    if (end <= start) return start;

    const last = path.at(-1);
    const closer = typeof last === "number" ? "]" : last !== undefined && "}";
    if (token === closer && (wanted === "," || previous === "[" || previous === "{")) {
      path.pop();
      wanted = ",";
    } else if (wanted === "value") {
      if ("]}:,".includes(token)) return start;
      if (target?.length === path.length && target.every((step, k) => step === path[k])) return start;
      if (token === "[" || token === "{") path.push(token === "[" ? 0 : "");
      wanted = token === "[" ? "value" : token === "{" ? "key" : ",";
    } else if (wanted === "key" && token === '"') {
      path[path.length - 1] = JSON.parse(text.slice(start, end));
      wanted = ":";
    } else if (token === wanted && last !== undefined) {
      if (typeof last === "number") path[path.length - 1] = last + 1;
      wanted = token === ":" || typeof last === "number" ? "value" : "key";
    } else return start;
    previous = token;
  }
}

/** Just past the closing quote, or `start` if the string is not valid. */
function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  try {
    JSON.parse(text.slice(start, end + 1));
    return end + 1;
  } catch {
    return start;
  }
}
