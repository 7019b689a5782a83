import { element } from "./dom.ts";

/** A name, and under it what else the thing is known by. `query` is marked in both. */
export function captionOf(
  { name, other }: { name: string; other?: string | undefined },
  query = "",
): HTMLElement[] {
  const line = (part: string, text: string) => {
    const at = query ? text.toLowerCase().indexOf(query.toLowerCase()) : -1;
    const end = at + query.length;
    const pieces = at < 0 ? breakable(text) : [
      ...breakable(text.slice(0, at)),
      element("mark", "", {}, text.slice(at, end)),
      ...breakable(text.slice(end)),
    ];
    return element("span", part, { dir: "auto" }, ...pieces);
  };
  return other && other !== name
    ? [line("name", name), line("note", other)]
    : [line("name", name || '""')];
}

/** Lets a long path wrap at its last slash, which keeps the file's name whole. */
function breakable(text: string): (string | Element)[] {
  const at = text.lastIndexOf("/") + 1;
  return at > 0 ? [text.slice(0, at), element("wbr"), text.slice(at)] : [text];
}
