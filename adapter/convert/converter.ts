// The task of the workers that make PNG and PDF. They have a program of their
// own, assets/converter.ts, so that a bundle that draws only SVG lacks it.
import type { Job } from "../job.ts";
import { run } from "../host/steps.ts";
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
  const job = {
    ...data,
    paint: data.palette && await run(painterFor(data.palette)),
    warn: (message: string) => void warnings.push(message),
  } as Job;
  const bytes = job.format === "png"
    ? await drawPng(svg, json, job)
    : await drawPdf(svg, job);
  return { bytes, warnings };
}
