import { scan } from "../../ast/scan.ts";
import { decodeXml } from "../../drawing/xml.ts";

/** The images that a graph asks for. */
export interface NamedImages {
  names: string[];
  /** The folders in which Graphviz looks for them. */
  imagepath?: string;
  /** The `data:` URIs for which names stand. */
  uris?: string[];
}

/** The end of such a key, as far as the next token or a comment; or the tag. */
const MAY_NAME_IMAGE = /(image(path)?|shapefile)[">]?\s*([=+#]|\/[*/])|<img/i;

/** Finds the names in `image=`, `shapefile=` and `<img>`. */
export function listImages(dot: string): NamedImages {
  const names = new Set<string>();
  let imagepath: string | undefined;
  if (!MAY_NAME_IMAGE.test(dot)) return { names: [] };
  scan(dot, {
    attribute({ key, value }): void {
      if (key.value === "imagepath") imagepath = value.value;
      for (const name of namesIn(key.value, value.value)) names.add(name);
    },
  });
  return { names: [...names], imagepath };
}

function namesIn(key: string, value: string): string[] {
  if (key === "image" || key === "shapefile") return value ? [value] : [];
  if (!key.endsWith("label")) return [];
  const tags = value.matchAll(/<img\s[^<]*?\bsrc\s*=\s*("[^"<]+"|'[^'<]+')/gi);
  return Array.from(tags, ([, quoted]) => decodeXml(quoted.slice(1, -1)));
}
