// The fonts that come with the package. Each loads when it is first drawn with.
import { unpack } from "../host/bytes.ts";
import { type Face, readFaces } from "./font_file.ts";

const SHIPPED = {
  serif: () => import("../assets/tinos.ts"),
  "sans-serif": () => import("../assets/arimo.ts"),
  monospace: () => import("../assets/cousine.ts"),
  symbols: () => import("../assets/symbols.ts"),
  emoji: () => import("../assets/emoji.ts"),
};

const loaded = new Map<string, Promise<Face[]>>();

/** The faces of one of the package's families. */
export function shippedFaces(kind: keyof typeof SHIPPED): Promise<Face[]> {
  if (!loaded.has(kind)) {
    const faces = SHIPPED[kind]()
      .then(({ packed }) => Promise.all(packed.map(unpack)))
      .then((files) => files.flatMap(readFaces));
    loaded.set(kind, faces);
    // A bundle's chunk that failed to arrive may arrive the next time.
    faces.catch(() => loaded.delete(kind));
  }
  return loaded.get(kind)!;
}
