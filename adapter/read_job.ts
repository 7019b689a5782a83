// The first step of a picture: from a source to the job that pipeline.ts does.
import { loadEmbedded } from "./engines/embedded/load.ts";
import { MAX_MEMORY } from "./host/memory.ts";
import type { Steps } from "./host/steps.ts";
import type { Job } from "./job.ts";
import { isOwnLayout } from "./layout/users_engines.ts";
import type { Source } from "./options.ts";
import { checkedPrevious } from "./check_previous.ts";
import { loadImages } from "./read/images.ts";
import { readSource } from "./read/read_source.ts";
import { linkMarkFor } from "./sanitize/escape_links.ts";
import { needsEscaping } from "./sanitize/escape_values.ts";
import { applyTheme } from "./theme/theme.ts";

/** What is known of a job before its source is read. */
export interface Order extends
  Pick<
    Job,
    "format" | "options" | "isPage" | "isLayout" | "warn" | "signal" | "end"
  > {
  isEmbedded: boolean;
}

export function* readJob(
  source: Source,
  { isEmbedded, ...request }: Order,
): Steps<Job> {
  const { format, options, isPage, warn, signal } = request;
  const previous = options.previous === undefined
    ? undefined
    : checkedPrevious(options.previous);
  const escapeValues = !options.trusted && needsEscaping(format);
  const linkMark = options.trusted
    ? undefined
    : linkMarkFor(format, !isEmbedded);
  const edits = { escapeValues, linkMark, keepWritten: isPage };
  const reading = yield* readSource(source, options, edits, warn, signal);
  const { written, layout = isPage || previous ? "auto" : undefined } = reading;
  if (previous && !isOwnLayout({ layout, options })) {
    const message = `The layout "${layout}" cannot stay close to a previous ` +
      'drawing: "layered" can';
    if (options.layout) throw new TypeError(message);
    warn(message);
  }
  const { uris = [] } = reading.images;
  const images = options.images || uris.length > 0
    ? yield* loadImages(reading.images, options, warn, signal)
    : [];
  const isConverted = isEmbedded && /^(png|pdf)$/.test(format);
  const { dot, palette } = yield* applyTheme(
    reading.dot,
    isPage ? "svg_inline" : format,
    isConverted,
    options.theme ?? (isPage ? "auto" : undefined),
    signal,
    reading.isClean,
  );
  return {
    ...request,
    dot,
    written,
    layout,
    previous,
    images,
    uris,
    palette,
    linkMark,
    isConverted,
    isSvg: isEmbedded && (isConverted || format.startsWith("svg")),
    // An installed Graphviz has no bound, and takes no option to raise one.
    maxMemory: isEmbedded ? options.maxMemory ?? MAX_MEMORY : Infinity,
    embedded: isEmbedded
      ? yield* loadEmbedded(dot, options, signal)
      : undefined,
  };
}
