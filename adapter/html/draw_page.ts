import type { Drawn, Job } from "../job.ts";

/** The converter for `html`. It loads the page's script on first use. */
export async function drawPage(drawn: Drawn, job: Job): Promise<string> {
  return (await import("./page.ts")).pageOf(drawn, job);
}
