import type { Job } from "../job.ts";

/** The converter for `html`. It loads the page's script on first use. */
export async function drawPage(
  svg: string,
  _json: string,
  { dot, options, signal }: Job,
): Promise<string> {
  return (await import("./page.ts")).pageOf(svg, dot, options, signal);
}
