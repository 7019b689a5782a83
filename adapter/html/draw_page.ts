import type { Drawn, Job } from "../job.ts";

/** The converter for `html`. It loads the page's script on first use. */
export async function drawPage(
  { output }: Drawn,
  { written, options, signal }: Job,
): Promise<string> {
  return (await import("./page.ts")).pageOf(
    output as string,
    written!,
    options,
    signal,
  );
}
