// From a source to the DOT that Graphviz gets. It needs the whole source, and
// leaves one graph that is known to be DOT and within the limits. Each step
// takes DOT and gives DOT with the same line numbers; it finds its places with
// `scan`, so no tree is made. This may run in a worker: all that goes in and
// out is plain data.
import { whyNoGraph } from "../../ast/diagnose.ts";
import type { Limits } from "../../ast/limits.ts";
import { preview } from "../../ast/quote.ts";
import { scan } from "../../ast/scan.ts";
import { DotSyntaxError, excerptAt } from "../../ast/syntax_error.ts";
import type { ASTNode } from "../../ast/types.ts";
import { lookalikes, mayHaveLookalikes } from "../../model/check/lookalikes.ts";
import { nameDataUris } from "../images/data_uris.ts";
import { withDefaults } from "../look/defaults.ts";
import { escapeValues } from "../sanitize/escape_values.ts";
import { markLinks } from "../sanitize/escape_links.ts";
import { listImages, type NamedImages } from "./list_images.ts";
import { overrideAttributes } from "./override_attributes.ts";
import type { Overrides } from "./overrides_of.ts";
import { readText } from "./read_text.ts";

/** The edits that only some callers want. */
export interface Edits {
  escapeValues?: boolean;
  keepWritten?: boolean;
  /** What to put around each link, so that it is found in the output. */
  linkMark?: string;
}

/** A source, and what is to be done to it. */
export interface ReadRequest extends Edits {
  source: string | Uint8Array;
  limits: Limits;
  overrides: Overrides;
}

/** A graph that is ready for an engine. */
export interface Reading {
  dot: string;
  /** With `keepWritten`: the DOT while its values are still the user's own. */
  written?: string;
  /** The root graph's `layout` attribute. */
  layout?: string;
  /** Whether `dot` has the defaults of the look "clean". */
  isClean: boolean;
  images: NamedImages;
  warnings: string[];
}

/** Why there is nothing to draw: a `DotSyntaxError`'s arguments, or no graph. */
export interface Refusal {
  fault: ConstructorParameters<typeof DotSyntaxError> | string;
}

/** Reads the first graph of a source, and takes it through the steps. */
export function readGraph(request: ReadRequest): Reading | Refusal {
  const { overrides } = request;
  const warnings: string[] = [];
  const first = firstGraph(request, (message) => warnings.push(message));
  if ("fault" in first) return first;
  const { layout } = first;
  let { dot } = first;
  dot = overrideAttributes(
    dot,
    overrides.attributes + (layout === undefined ? "" : overrides.layout),
  );
  const written = request.keepWritten ? dot : undefined;
  const { look = first.look || "classic" } = overrides.named;
  const isClean = look === "clean";
  if (isClean) dot = withDefaults(dot, overrides.named.layout ?? layout);
  else if (look !== "classic") {
    warnings.push(`The look ${preview(look)} is neither "classic" nor "clean"`);
  }
  const named = nameDataUris(dot);
  dot = named.dot;
  if (request.escapeValues) dot = escapeValues(dot);
  if (request.linkMark) dot = markLinks(dot, request.linkMark);
  const images = { ...listImages(dot), uris: named.uris };
  return { dot, written, layout, isClean, images, warnings };
}

/** Checks the whole text, and cuts it after its first graph. */
function firstGraph(
  { source, limits, overrides }: ReadRequest,
  warn: (message: string) => void,
): { dot: string; layout?: string; look?: string } | Refusal {
  let count = 0;
  const root: { layout?: string; look?: string } = {};
  let text = "";
  let mayHaveSlip = false;
  function proofread(part: ASTNode | undefined): void {
    if (!mayHaveSlip || !part || count > 1) return;
    const [slip] = lookalikes(part);
    if (slip) warn(`${slip.message} (line ${slip.location!.start.line})`);
    mayHaveSlip = !slip;
  }
  try {
    const read = readText(source, overrides.encoding, limits);
    const { stray } = read;
    if (stray) warn(`${stray.message} (line ${stray.position.line})`);
    text = read.text;
    mayHaveSlip = mayHaveLookalikes(text);
    const [graph] = scan(text, {
      header({ id }): void {
        count++;
        proofread(id);
      },
      node: proofread,
      statement: proofread,
      attribute(attribute, holder, depth): void {
        proofread(attribute);
        const isRoot = holder === "graph" && depth === 0 && count === 1;
        const key = attribute.key.value;
        if (isRoot && (key === "layout" || key === "look")) {
          root[key] = attribute.value.value;
        }
      },
    }, limits);
    if (count === 0) return { fault: whyNoGraph(text) };
    if (count > 1) {
      warn(
        `The source holds ${count} graphs, and only the first was drawn. ` +
          "renderAll(fromDotAll(source)) draws them all",
      );
    }
    return { dot: text.slice(0, graph.end.offset), ...root };
  } catch (error) {
    if (!(error instanceof DotSyntaxError)) throw error;
    const { reason, offset, line, column, kind } = error;
    return {
      fault: [
        reason,
        { offset, line, column },
        excerptAt(text, offset),
        undefined,
        kind,
      ],
    };
  }
}
