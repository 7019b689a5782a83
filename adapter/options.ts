// deno-lint-ignore-file no-empty-interface
import type { Limits } from "../ast/limits.ts";
import type { GraphLayout } from "../drawing/graph_layout.ts";
import type { LayoutEngine, Placement } from "../layout/types.ts";
import type {
  $keywords,
  EdgeAttributesObject,
  GraphAttributesObject,
  NodeAttributesObject,
  SubgraphAttributesObject,
} from "../model/attributes/mod.ts";

/** A graph to draw: DOT as text, bytes or a stream, or a graph model. */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | ReadableStream<Uint8Array>
  | ReadableStream<string>
  | { toDot(): string };

/** An output format, or a `format:renderer` pair of the installed Graphviz. */
export type Format = Format.values | `${Format.values}:${string}`;

/** Lets a program add to the output formats. */
export declare namespace Format {
  /** Every known format. */
  export type values = Exclude<keyof $values, keyof $exclude | symbol | number>;
  /** Extend this with `$keywords<"name">` to add a format. */
  // deno-fmt-ignore
  export interface $values extends $keywords<
    | "svg" | "svg_inline" | "svgz" | "png" | "canon" | "dot" | "gv" | "xdot"
    | "xdot1.2" | "xdot1.4" | "json" | "json0" | "dot_json" | "xdot_json"
    | "plain" | "plain-ext" | "cmap" | "cmapx" | "cmapx_np" | "imap"
    | "imap_np" | "ismap" | "eps" | "ps" | "ps2" | "fig" | "pic" | "pov" | "tk"
    | "pdf" | "jpg" | "jpeg" | "gif" | "webp" | "bmp" | "tif" | "tiff" | "ico"
    | "html"
  > {}
  /** Extend this with `$keywords<"name">` to forbid a format. */
  export interface $exclude {}
}

/** A layout algorithm. */
export type Layout = Layout.values;

/** Lets a program add to the layout algorithms. */
export declare namespace Layout {
  /** Every known layout. */
  export type values = Exclude<keyof $values, keyof $exclude | symbol | number>;
  /** Extend this with `$keywords<"name">` to add a layout. */
  // deno-fmt-ignore
  export interface $values extends $keywords<
    | "dot" | "neato" | "fdp" | "sfdp" | "circo" | "twopi" | "osage"
    | "patchwork" | "nop" | "nop1" | "nop2" | "layered" | "auto"
  > {}
  /** Extend this with `$keywords<"name">` to forbid a layout. */
  export interface $exclude {}
}

/** The colours of what a graph leaves at its default. */
export type Theme = "light" | "dark" | "auto";

/** Graphviz's own defaults for what a graph leaves open, or dotloom's. */
export type Look = "classic" | "clean";

/** How to draw. An option that the engine cannot honour is a `TypeError`. */
export interface RenderOptions extends Limits {
  /** The output format. Default: `"svg"`, or the extension in `toFile`. */
  format?: Format;
  /**
   * The layout, by name or as an engine of your own. Default: the graph's
   * `layout` attribute, or else `"dot"`, but `"auto"` for HTML.
   */
  layout?: Layout | LayoutEngine;
  /** Engines of your own, by the names that `layout` or a graph may give. */
  layouts?: Partial<Record<Layout, LayoutEngine>>;
  /**
   * A drawing to stay close to: what `toLayout` gave, or an SVG that dotloom
   * drew. It makes `"layered"` the default layout and the choice of `"auto"`,
   * and is handed to an engine of your own.
   */
  previous?: string | GraphLayout | Placement;
  /**
   * The Graphviz that comes with the package, or an installed one. Default:
   * `"embedded"`, unless `dotCommand` is given or the format or layout needs
   * `"system"`.
   */
  engine?: "embedded" | "system";
  /** The program that the system engine runs. Default: `"dot"`. */
  dotCommand?: string;
  /**
   * Attributes that replace the graph's top-level ones, as `-G`, `-N` and `-E`
   * do. What a subgraph, node or edge sets for itself stays.
   */
  attributes?: {
    graph?: GraphAttributesObject & SubgraphAttributesObject;
    node?: NodeAttributesObject;
    edge?: EdgeAttributesObject;
  };
  /**
   * What `image=` and `<img>` may show: a folder, or each name with its bytes
   * or file. Default: none.
   */
  images?: string | URL | Record<string, Uint8Array | string | URL>;
  /**
   * More TrueType or OpenType fonts, in which the embedded engine measures and
   * draws: where `fontname` names them, and for characters that ours lack.
   */
  fonts?: readonly Uint8Array[];
  /**
   * Whether the embedded engine's PNG and PDF take missing characters from the
   * machine's fonts, where it may read them without a prompt. Default: `true`.
   */
  systemFonts?: boolean;
  /**
   * `"clean"` gives what the graph leaves open a sans-serif font, rounded boxes
   * and quiet colours. Default: the graph's `look` attribute, or `"classic"`.
   */
  look?: Look;
  /**
   * `"dark"` changes the colours that the graph leaves at their defaults.
   * `"auto"` follows the page's `color-scheme`, and is light where there is no
   * page. Default: `"light"`, but `"auto"` for HTML.
   */
  theme?: Theme;
  /**
   * Makes SVG as large as its container allows, in place of its size in points.
   * Other formats keep their size. Default: `false`.
   */
  fit?: boolean;
  /**
   * The view that a page opens on. Default: `"overview"` for a graph of over 100
   * nodes, or else `"whole"`. Other formats ignore it.
   */
  start?: "overview" | "whole";
  /** Leaves scripts, stylesheets and all links in the SVG. Default: `false`. */
  trusted?: boolean;
  /** Stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Stops after so many milliseconds, and rejects with a `TimeoutError`. */
  timeout?: number;
  /** The most bytes of memory that a layout on the embedded engine takes. Default: 512 MB. */
  maxMemory?: number;
  /** Receives each warning. Default: `console.warn`. */
  onWarning?: (message: string) => void;
  /** Drops all warnings. Default: `false`. */
  suppressWarnings?: boolean;
  /** How many units of an input `pos` make an inch (`-s`). */
  scale?: number;
  /** Makes y grow downward in the `plain` and `dot` formats (`-y`). */
  y?: boolean;
  /** PostScript libraries to include (`-l`). System engine only. */
  library?: readonly string[];
  /** neato: keeps the given nodes' positions (1), and the edges' too (2). */
  noop?: number;
  /** neato: prunes isolated nodes and peninsulas (`-x`). */
  reduce?: boolean;
  /** fdp: uses a grid. Default: `true`. `false` needs the system engine. */
  grid?: boolean;
  /** fdp: uses the old attractive force (`-LO`). System engine only. */
  oldAttractive?: boolean;
  /** fdp: the number of iterations (`-Ln`). System engine only. */
  iterations?: number;
  /** fdp: the unscaled factor (`-LU`). System engine only. */
  unscaledFactor?: number;
  /** fdp: the overlap expansion factor (`-LC`). System engine only. */
  overlapExpansionFactor?: number;
  /** fdp: the starting temperature (`-LT`). System engine only. */
  temperature?: number;
}
