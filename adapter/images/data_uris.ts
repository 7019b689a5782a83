// Graphviz takes an image's name for a path, and repeats it on every node that
// shows it. So a `data:` URI goes through Graphviz under a short name.
import { binaryOf, fromBinary } from "../host/bytes.ts";
import { checkMemory } from "../host/memory.ts";
import { rewriteValues } from "../sanitize/rewrite_values.ts";

const PREFIX = "dotloom-data-uri-";

/** With the count of bytes before it in a drawing operation of `xdot`. */
const NAME = /* @__PURE__ */ new RegExp(
  `(?:(\\d{2,9}) -)?${PREFIX}(\\d+)(?:>|&gt;)*`,
  "g",
);

/** Gives each image that is a URI a name, and lists the URIs. */
export function nameDataUris(dot: string): { dot: string; uris: string[] } {
  if (!/data:image\//i.test(dot)) return { dot, uris: [] };
  const numbers = new Map<string, number>();
  dot = rewriteValues(dot, (key, value) => {
    const isImage = /^(image|shapefile|src)$/.test(key);
    if (!isImage || !/^data:image\//i.test(value)) return value;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    // In an HTML-like label, a `>` may be what keeps the string in balance.
    const kept = key === "src" ? value.replace(/[^>]+/g, "") : "";
    return PREFIX + numbers.get(value) + kept;
  });
  return { dot, uris: [...numbers.keys()] };
}

/** Which of the listed URIs a name stands for, or `NaN`. */
export function dataUriNumber(name: string): number {
  return name.startsWith(PREFIX)
    ? Number.parseInt(name.slice(PREFIX.length))
    : NaN;
}

/** Puts the URIs back into a format that repeats the graph's attributes. */
export function restoreDataUris(
  { text, uris, maxMemory }: {
    text: string;
    uris: string[];
    maxMemory: number;
  },
): string {
  // The same URIs, spelled so that DOT, XML and JSON need no escapes.
  const plain = uris.map((uri) =>
    binaryOf(new TextEncoder().encode(uri)).replace(
      /[^!#$%(-;=?-[\]-~]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
    )
  );
  let size = 0;
  return text.replace(NAME, (name, count, number) => {
    const uri = plain[number];
    // Each is held as text, and again as bytes.
    checkMemory(size += 2 * (uri?.length ?? 0), maxMemory);
    return uri === undefined ? name : count ? `${uri.length} -${uri}` : uri;
  });
}

/** The content of a URI, or no bytes if it is damaged. */
export function readDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(",");
  const content = binaryOf(new TextEncoder().encode(uri.slice(comma + 1)))
    .replace(
      /%([\da-f]{2})/gi,
      (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)),
    );
  try {
    const isBase64 = /;\s*base64\s*$/i.test(uri.slice(0, comma));
    return fromBinary(isBase64 ? atob(content) : content);
  } catch {
    return new Uint8Array();
  }
}
