import type { Converters, Job } from "../job.ts";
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
  svg: string,
  json: string,
  job: Job,
): Promise<Uint8Array> {
  if (job.signal && isLarge(svg, job)) {
    const { convertInWorker } = await import("./convert_in_worker.ts");
    return convertInWorker(svg, json, job, job.signal);
  }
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
