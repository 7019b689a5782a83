// The fonts that come with the package. Each loads when it is first drawn with.
import { unpack } from "../host/bytes.ts";
import { onFirstUse } from "../host/on_first_use.ts";
import { type Face, readFaces } from "./font_file.ts";

const SHIPPED = {
  serif: facesIn(() => import("../assets/tinos.ts")),
  "sans-serif": facesIn(() => import("../assets/arimo.ts")),
  monospace: facesIn(() => import("../assets/cousine.ts")),
  symbols: facesIn(() => import("../assets/symbols.ts")),
  emoji: facesIn(() => import("../assets/emoji.ts")),
};

/** The faces of one of the package's families. */
export function shippedFaces(kind: keyof typeof SHIPPED): Promise<Face[]> {
  return SHIPPED[kind]();
}

function facesIn(
  load: () => Promise<{ packed: string[] }>,
): () => Promise<Face[]> {
  return onFirstUse(async () => {
    const files = await Promise.all((await load()).packed.map(unpack));
    return files.flatMap(readFaces);
  });
}
