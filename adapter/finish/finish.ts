// The last step: from what was drawn to what the caller gets.
import { textFrom } from "../host/bytes.ts";
import type { Steps } from "../host/steps.ts";
import { restoreDataUris } from "../images/data_uris.ts";
import type { Drawn, Job } from "../job.ts";
import { readLayout } from "../layout/read_layout.ts";
import { escapeLinks } from "../sanitize/escape_links.ts";
import { needsEscaping } from "../sanitize/escape_values.ts";
import { mendViewBox } from "../svg/frame.ts";
import { uniqueIds } from "../svg/unique_ids.ts";
import { ifLong, step } from "../workers/perform.ts";
import { finishSvg } from "./finish_svg.ts";

export function* finish(drawn: Drawn, job: Job): Steps<Drawn> {
  const { format, images, palette, linkMark: mark, uris, maxMemory, signal } =
    job;
  if (drawn.layout) return drawn;
  const hasUris = uris.length > 0 && !needsEscaping(format);
  const isSvg = /^svg(_inline)?(:|$)/i.test(format);
  if (!isSvg && !mark && !hasUris && !job.isLayout && !job.isConverted) {
    return drawn;
  }

  let text = yield* textFrom(drawn.output);
  // Output is gone over several times faster than DOT is read.
  const stop = ifLong(text.length / 8, signal);
  if (job.isLayout) {
    return {
      output: "",
      layout: yield* step({ readLayout }, { dot: text }, stop),
    };
  }
  // PNG and PDF are made safe and coloured as they are converted.
  if (job.isConverted) {
    return { ...drawn, output: uniqueIds(mendViewBox(text)) };
  }
  if (mark) text = yield* step({ escapeLinks }, { text, format, mark }, stop);
  if (hasUris) {
    text = yield* step({ restoreDataUris }, { text, uris, maxMemory }, signal);
  }
  if (!isSvg) return { output: text };
  const { fit, trusted } = job.options,
    dot = drawn.hasIdentity ? undefined : job.dot;
  const unfinished = { svg: text, dot, format, images, palette, fit, trusted };
  const { svg, warnings } = yield* step({ finishSvg }, unfinished, stop);
  for (const message of warnings) job.warn(message);
  return { output: svg };
}
