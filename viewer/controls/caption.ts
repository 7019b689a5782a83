import { element } from "../dom.ts";
import { nameOf, type PictureNode } from "../picture/picture.ts";

/** A node's name, and under it the id or label that the name is not. */
export function captionOf(node: PictureNode, query = ""): HTMLElement[] {
  const name = nameOf(node);
  const other = name === node.id ? node.label.slice(0, 200) : node.id;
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
