import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const places = ["../corpus", "../../shared/corpus"]
  .map((path) => fileURLToPath(new URL(path, import.meta.url)));

/** Where `deno task corpus` puts the corpus, or else a copy that checkouts share. */
export const corpusDir: string = places.find(existsSync) ?? places[0];
