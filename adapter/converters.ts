import type { Converters, Job } from "./draw/engine.ts";
import { drawPage } from "./html/draw_page.ts";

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
  const size = job.images.reduce(
    (sum, it) => sum + it.bytes.length,
    svg.length,
  );
  if (job.signal && size > SMALL_PICTURE) {
    const { convertInWorker } = await import("./workers/convert_in_worker.ts");
    return convertInWorker(svg, json, job, job.signal);
  }
  return job.format === "png"
    ? (await import("./png/png.ts")).drawPng(svg, json, job)
    : (await import("./pdf/pdf.ts")).drawPdf(svg, job);
}
