// How an SVG of ours says what each of its groups stands for. A title cannot: it
// does not escape an id's own colons, arrows and entities.
//
// This is a stored format. Version 1 has `data-dotloom="1"` on the root; `data-id`
// on nodes and clusters, with `data-cluster` if a cluster is around them; and
// `data-tail` and `data-head` on edges, with `data-dir` if the edge has a `dir`.
// The root's `data-undrawn` is JSON, `[tail, head, dir?][]`, of the edges that
// `concentrate` merged into others.
import { decodeXml } from "./xml.ts";

/** The version of the format. */
export const FORMAT_VERSION = 1;

/** What the root element has. */
export const ROOT_IDENTITY = ` data-dotloom="${FORMAT_VERSION}"`;

// deno-lint-ignore no-control-regex
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffd-\uffff\p{Surrogate}]/gu;
// deno-lint-ignore no-control-regex
const NEEDS_CARE = /[\0-\x1f&<>"\ud800-\udfff\ufffd-\uffff]/;

/** The attributes of a node's or a cluster's group. */
export function boxIdentity(id: string, cluster: string | undefined): string {
  const around = cluster === undefined
    ? ""
    : ` data-cluster="${escapeId(cluster)}"`;
  return ` data-id="${escapeId(id)}"${around}`;
}

/** The attributes of an edge's group. */
export function edgeIdentity(tail: string, head: string, dir = ""): string {
  const ends = ` data-tail="${escapeId(tail)}" data-head="${escapeId(head)}"`;
  return isDir(dir) ? `${ends} data-dir="${dir}"` : ends;
}

/** Whether Graphviz knows this value of `dir`. */
export function isDir(dir: string): boolean {
  return dir !== "" && /^(forward|back|both|none)$/.test(dir);
}

/** An id as an attribute's value. What XML cannot hold is U+FFFD and four hex digits. */
export function escapeId(id: string): string {
  if (!NEEDS_CARE.test(id)) return id;
  return id.replace(
    NOT_XML,
    (unit) => `\ufffd${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  ).replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The id in an attribute's value, as the DOM gives that. */
export function readId(value: string): string {
  return value.replace(
    /\ufffd([\da-f]{4})/g,
    (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** The same for a value as it is written, with its entities. */
export function readWrittenId(value: string): string {
  return readId(decodeXml(value));
}
