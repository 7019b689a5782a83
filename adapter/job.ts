// One picture in the making, and the interface that both engines stand behind.
import type { GraphLayout } from "../drawing/graph_layout.ts";
import type { Output } from "./host/bytes.ts";
import type { Steps } from "./host/steps.ts";
import type { Image } from "./image.ts";
import type { RenderOptions } from "./options.ts";
import type { Previous } from "./check_previous.ts";
import type { Palette } from "./theme/paint.ts";

/** One way to run Graphviz. */
export interface Engine {
  /** Describes the first part of the request that the engine cannot honour. */
  lacks(format: string, options: RenderOptions): string | undefined;
  /** Draws a job's DOT in each of `formats`, or throws a `RenderError`. */
  draw(job: Job, formats: string[]): Steps<Output[]>;
}

/** One graph, ready to draw. But for its functions and its signal, it is plain data. */
export interface Job {
  /** UTF-8 DOT with the `attributes` option applied. */
  dot: string;
  /** For a page, the DOT while its values were still the user's own. */
  written?: string;
  format: string;
  /** The `layout` option if it is a name, or else the root graph's attribute. */
  layout?: string;
  /** The drawing to stay close to, if the layout can. */
  previous?: Previous;
  options: RenderOptions;
  /** Whether the embedded Graphviz's SVG is wanted, as it is or to be converted. */
  isSvg: boolean;
  /** Whether that SVG is to become PNG or PDF. */
  isConverted: boolean;
  /** Whether the SVG is to go into a page of its own. */
  isPage: boolean;
  /** Whether the places are wanted, and no picture. */
  isLayout: boolean;
  images: Image[];
  /** The `data:` URIs for which names stand in the DOT. */
  uris: string[];
  /** What stands around each link in the DOT, so that it is found in the output. */
  linkMark?: string;
  /** The colours of its theme. */
  palette?: Palette;
  maxMemory: number;
  /** The most steps that the embedded Graphviz may take, in hundreds of calls. */
  effort?: number;
  /** For the embedded Graphviz: its code, and the tables of widths, packed. */
  embedded?: { code: WebAssembly.Module; widths: string };
  /** The user's signal and timeout as one, if there is either. */
  signal?: AbortSignal;
  /** Gives the safe SVG of this job its colours, as it is converted. */
  paint?(svg: string): string;
  warn(message: string): void;
  /** Releases the timeout. An engine that streams calls it when it has ended. */
  end(): void;
}

/** What has been drawn. */
export interface Drawn {
  output: Output;
  /** Whether it is SVG whose groups already say what they stand for. */
  hasIdentity?: boolean;
  /** For a job that `isConverted`, Graphviz's JSON if the graph may set `dpi`. */
  json?: string;
  /** For a job that `isLayout`. */
  layout?: GraphLayout;
  /** For a page whose graph is not laid out, the drawn edge that each looks like. */
  samples?: number[];
}

/** By format, what makes it from SVG. */
export type Converters = Partial<
  Record<string, (drawn: Drawn, job: Job) => Promise<Output>>
>;
