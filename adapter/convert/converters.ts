import type { Converters, Drawn, Job } from "../job.ts";
import { run } from "../host/steps.ts";
import { painterFor } from "../theme/paint.ts";
import { drawPage } from "../html/draw_page.ts";

/**
 * The formats that the embedded engine makes from SVG. Their fonts and libraries
 * weigh megabytes, so nothing that `toSvg` reaches may name them.
 */
export const CONVERTERS: Converters = {
  html: drawPage,
  png: convert,
  pdf: convert,
};

/** A picture up to this size is converted in less time than a worker takes to start. */
const SMALL_PICTURE = 128 * 1024;

/** Makes PNG or PDF: in a worker if the job's signal may have to stop it. */
async function convert(
  { output, json = "" }: Drawn,
  job: Job,
): Promise<Uint8Array> {
  const svg = output as string;
  if (job.signal && isLarge(svg, job)) {
    const { convertInWorker } = await import("./convert_in_worker.ts");
    return convertInWorker(svg, json, job, job.signal);
  }
  job = { ...job, paint: job.palette && await run(painterFor(job.palette)) };
  return job.format === "png"
    ? (await import("../png/png.ts")).drawPng(svg, json, job)
    : (await import("../pdf/pdf.ts")).drawPdf(svg, job);
}

function isLarge(svg: string, { images }: Job): boolean {
  let size = images.reduce((sum, it) => sum + it.bytes.length, svg.length);
  if (size > SMALL_PICTURE) return true;
  // Shaping a character takes far longer than reading one.
  for (const [words] of svg.matchAll(/>[^<>\n]+/g)) size += 8 * words.length;
  return size > SMALL_PICTURE;
}
