import { dirname, resolve } from "node:path";
import type { RenderOptions } from "../../adapter/mod.ts";
import { run } from "../../adapter/host/steps.ts";
import { loadImages } from "../../adapter/read/images.ts";
import { listImages } from "../../adapter/read/list_images.ts";
import { overrideAttributes } from "../../adapter/read/override_attributes.ts";
import { overridesOf } from "../../adapter/read/overrides_of.ts";
import { whyNoGraph } from "../../ast/diagnose.ts";
import { scan } from "../../ast/scan.ts";
import { inFile } from "../errors.ts";
import { nameOf } from "../inputs.ts";
import { readContent, type Warn } from "../read_content.ts";
import type { Reading } from "../read_flags.ts";

/** What one file has to draw. */
export interface Graphs {
  /** The DOT of each graph. */
  sources: string[];
  /** The folder that images are read from. */
  images: string;
  /** The images that the graphs show. */
  imageFiles: string[];
  /** The file's text, if that is DOT. */
  written?: string | undefined;
}

/** Reads a file, and cuts it into its graphs. */
export async function readGraphs(
  path: string,
  options: RenderOptions,
  warn: Warn,
  reading: Reading,
): Promise<Graphs> {
  let text: string | undefined;
  try {
    const { encoding } = overridesOf(options);
    const content = await readContent(path, warn, options, reading, encoding);
    if (typeof content !== "string") content.set("look", "clean");
    const dot = text = String(content);
    const graphs = scan(dot, {}, options);
    if (graphs.length === 0) throw new Error(whyNoGraph(dot));
    // The empty lines keep the numbers in Graphviz's messages true.
    const sources = graphs.map(({ start, end }) =>
      "\n".repeat(start.line - 1) + dot.slice(start.offset, end.offset)
    );
    const images = String(options.images ?? dirname(path));
    const imageFiles: string[] = [];
    for (const source of sources) {
      imageFiles.push(...await imagesOf(source, images, options));
    }
    const written = typeof content === "string" ? content : undefined;
    return { sources, images, imageFiles, written };
  } catch (error) {
    throw inFile(error, nameOf(path), text);
  }
}

/** The files in the folder `images` that one graph shows. */
export async function imagesOf(
  source: string,
  images: string,
  options: RenderOptions,
): Promise<string[]> {
  const { attributes } = overridesOf(options);
  const named = listImages(overrideAttributes(source, attributes));
  const found = await run(loadImages(named, { images }, () => {}));
  return found.map((image) => resolve(images, image.path));
}
