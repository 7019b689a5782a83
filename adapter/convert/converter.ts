// The task of the workers that make PNG and PDF. They have a program of their
// own, assets/converter.ts, so that a bundle that draws only SVG lacks it.
import type { Job } from "../job.ts";
import { drawPdf } from "../pdf/pdf.ts";
import { drawPng } from "../png/png.ts";
import { painterFor } from "../theme/paint.ts";

/** What Graphviz drew, and the part of the job that is plain data. */
export interface Conversion
  extends Pick<Job, "format" | "images" | "palette" | "options"> {
  svg: string;
  json: string;
}

/** A picture, and what was said while it was made. */
export interface Converted {
  bytes: Uint8Array;
  warnings: string[];
}

/** Makes PNG or PDF on this thread. */
export async function convert(
  { input: { svg, json, ...data } }: { input: Conversion },
): Promise<Converted> {
  const warnings: string[] = [];
  const job: Job = {
    ...data,
    dot: "",
    paint: data.palette && await painterFor(data.palette),
    warn: (message) => void warnings.push(message),
    end(): void {},
  };
  const bytes = job.format === "png"
    ? await drawPng(svg, json, job)
    : await drawPdf(svg, job);
  return { bytes, warnings };
}
