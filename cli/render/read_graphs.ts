import { dirname, resolve } from "node:path";
import type { RenderOptions } from "../../adapter/mod.ts";
import { loadImages } from "../../adapter/read/images.ts";
import { normalize } from "../../ast/normalize.ts";
import { parse } from "../../ast/parse.ts";
import { NO_GRAPH } from "../../model/read/to_model.ts";
import { inFile } from "../errors.ts";
import { nameOf, readInput } from "../inputs.ts";

/** What one file has to draw. */
export interface Graphs {
  /** The DOT of each graph. */
  sources: string[];
  /** The folder that images are read from. */
  images: string;
  /** The images that the graphs show. */
  imageFiles: string[];
}

/** Reads a file, and cuts it into its graphs. */
export async function readGraphs(
  path: string,
  options: RenderOptions,
): Promise<Graphs> {
  let text: string | undefined;
  try {
    const dot = text = normalize(await readInput(path));
    const graphs = parse(dot).children.filter((it) => it.type === "Graph");
    if (graphs.length === 0) throw new Error(NO_GRAPH);
    const images = String(options.images ?? dirname(path));
    const imageFiles: string[] = [];
    for (const graph of graphs) {
      const found = await loadImages(graph, { ...options, images }, () => {});
      imageFiles.push(...found.map((image) => resolve(images, image.path)));
    }
    // The empty lines keep the numbers in Graphviz's messages true.
    const sources = graphs.map(({ location }) =>
      "\n".repeat(location!.start.line - 1) +
      dot.slice(location!.start.offset, location!.end.offset)
    );
    return { sources, images, imageFiles };
  } catch (error) {
    throw inFile(error, nameOf(path), text);
  }
}
