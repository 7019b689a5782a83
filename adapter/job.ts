// The interface that both engines stand behind.
import type { Output } from "./host/bytes.ts";
import type { Image } from "./image.ts";
import type { RenderOptions } from "./options.ts";
import type { Palette } from "./theme/paint.ts";

/** One way to run Graphviz. */
export interface Engine {
  /** Describes the first part of the request that the engine cannot honour. */
  lacks(format: string, options: RenderOptions): string | undefined;
  /** Draws, or rejects with a `RenderError`. */
  draw(job: Job): Promise<Output>;
}

/** One graph, ready to draw. */
export interface Job {
  /** UTF-8 DOT with the `attributes` option applied. */
  dot: string;
  format: string;
  /** The `layout` option if it is a name, or else the root graph's attribute. */
  layout?: string;
  options: RenderOptions;
  images: Image[];
  /** What makes the formats that the embedded Graphviz cannot write. */
  converters?: Converters;
  /** The user's signal and timeout as one, if there is either. */
  signal?: AbortSignal;
  /** The colours of its theme. */
  palette?: Palette;
  /** Gives the safe SVG of this job those colours. */
  paint?(svg: string): string;
  warn(message: string): void;
  /** Releases the timeout. An engine that streams calls it when it has ended. */
  end(): void;
}

/** By format, what turns Graphviz's `svg` into it. `json` has any `dpi`. */
export type Converters = Partial<
  Record<string, (svg: string, json: string, job: Job) => Promise<Output>>
>;
