import { isOfJsonImages } from "../engines/messages.ts";
import type { Steps } from "../host/steps.ts";
import { textFrom } from "../host/bytes.ts";
import type { Engine, Job } from "../job.ts";
import { RenderError } from "../render_error.ts";
import { under } from "./by_graphviz.ts";
import type { Sheet } from "./sheet.ts";

/** What Graphviz made of a sheet. */
export interface DrawnSheet {
  svg: string;
  /** Its JSON, with the sizes. */
  sizes: string;
  /** They are the picture's own, unless Graphviz goes on to draw that too. */
  warnings: string[];
}

export function* drawSheet(
  { dot, prefix, owners }: Sheet,
  job: Job,
  graphviz: Engine,
): Steps<DrawnSheet> {
  const label = new RegExp(`node ${prefix}(\\d+)$`, "gm");
  const named = (text: string): string =>
    text.replace(label, (_, number) => owners[number]);
  const warnings = new Set<string>();
  const measuring = under("nop2", {
    ...job,
    dot,
    options: { ...job.options, y: false },
    warn(message): void {
      if (!isOfJsonImages(message)) warnings.add(named(message));
    },
    end(): void {},
  });
  try {
    const format = job.isSvg && !job.isConverted ? job.format : "svg";
    const [svg, sizes] = yield* graphviz.draw(measuring, [format, "json0"]);
    return {
      svg: yield* textFrom(svg),
      sizes: yield* textFrom(sizes),
      warnings: [...warnings],
    };
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    // A bad label is reported for its owner, and again for the node that measures it.
    const messages = [...new Set(error.messages.map(named))];
    const all = error.messages.join("\n");
    const message = error.message === all
      ? messages.join("\n")
      : named(error.message);
    throw new RenderError(message, {
      ...error,
      messages,
      ...error.cause ? { cause: error.cause } : {},
    });
  }
}
