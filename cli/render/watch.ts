import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../errors.ts";
import { count } from "../terminal.ts";
import { claimFirstGraphs, drawFiles, type Run } from "./draw_files.ts";
import type { Job } from "./plan_jobs.ts";
import { POLL_MS, stampOf } from "./stamp.ts";

/** Listing folders costs more than a look at each file, so it is done less often. */
const LIST_MS = 600;

/**
 * Draws the files, and each again when it or one of its images changes. `plan`
 * gives the jobs as they are now, less the inputs that `isWritten` names, and
 * `drawJobs` does those that are due.
 */
export async function watch(
  run: Run,
  plan: (isWritten: (path: string) => boolean) => Job[] = () => run.jobs,
  drawJobs: typeof drawFiles = drawFiles,
): Promise<never> {
  const { terminal } = run;
  let { jobs } = run;
  /** For each input, the stamps of the files that its pictures were made from. */
  const stamps = new Map<string, Map<string, string>>();
  const written = new Set<string>();
  const isStale = ({ input }: Job): boolean =>
    !stamps.has(input) ||
    [...stamps.get(input)!].some(([path, stamp]) => stampOf(path) !== stamp);
  const note = ({ input }: Job, path: string) =>
    stamps.get(input)!.set(path, stampOf(path));
  const onWritten = (path: string) => {
    written.add(resolve(path));
    terminal.tell(`${new Date().toTimeString().slice(0, 8)} Wrote ${path}`);
  };

  /** Gives up when a picture is out of date, and leaves all of `due` stale. */
  async function draw(due: Job[]): Promise<void> {
    for (const job of due) {
      stamps.set(job.input, new Map());
      note(job, job.input);
    }
    const stale = new AbortController();
    const timer = setInterval(() => {
      if (due.some(isStale)) stale.abort();
    }, POLL_MS);
    const options = { ...run.options, signal: stale.signal };
    try {
      await drawJobs({ ...run, jobs, options, onImage: note, onWritten }, due);
    } catch (error) {
      if (!stale.signal.aborted) throw error;
      for (const { input } of due) stamps.delete(input);
    } finally {
      clearInterval(timer);
    }
  }

  let complaint = "";
  /** A new file whose picture would replace another's is reported, once. */
  function replan(): void {
    try {
      const planned = plan((path) => written.has(resolve(path)));
      claimFirstGraphs(planned);
      [jobs, complaint] = [planned, ""];
    } catch (error) {
      if (complaint !== messageOf(error)) terminal.fail(error);
      complaint = messageOf(error);
    }
  }

  terminal.tell(`Watching ${count(jobs.length, "file")}. Ctrl-C ends it.`);
  for (let listed = Date.now();; await sleep(POLL_MS)) {
    const isDue = stamps.size > 0 && jobs.some(isStale);
    if (isDue || Date.now() - listed > LIST_MS) {
      replan();
      listed = Date.now();
    }
    const due = jobs.filter(isStale);
    if (due.length > 0) await draw(due);
  }
}
