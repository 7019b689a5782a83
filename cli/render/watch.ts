import { setTimeout as sleep } from "node:timers/promises";
import { statOf } from "../inputs.ts";
import { count } from "../terminal.ts";
import { drawFiles, type Run } from "./draw_files.ts";
import type { Job } from "./plan_jobs.ts";

// Polling sees what `fs.watch` loses: a file that an editor replaces by a
// rename, the target of a link, and a network or container mount.
const POLL_MS = 150;

/** Draws the files, and each again when it or one of its images changes. */
export async function watch(run: Run): Promise<never> {
  const { jobs, terminal } = run;
  const stamps = new Map<Job, Map<string, string>>();
  const isStale = (job: Job): boolean =>
    [...stamps.get(job)!].some(([path, stamp]) => stampOf(path) !== stamp);
  const note = (job: Job, path: string) =>
    stamps.get(job)!.set(path, stampOf(path));
  const onWritten = (path: string) =>
    terminal.tell(`${new Date().toTimeString().slice(0, 8)} Wrote ${path}`);

  /** Returns false if it gave up, as it does on a picture that is out of date. */
  async function draw(due: Job[]): Promise<boolean> {
    for (const job of due) {
      stamps.set(job, new Map());
      note(job, job.input);
    }
    const stale = new AbortController();
    const timer = setInterval(() => {
      if (due.some(isStale)) stale.abort();
    }, POLL_MS);
    const options = { ...run.options, signal: stale.signal };
    try {
      await drawFiles({ ...run, options, onImage: note, onWritten }, due);
      return true;
    } catch (error) {
      if (stale.signal.aborted) return false;
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  terminal.tell(`Watching ${count(jobs.length, "file")}. Ctrl-C ends it.`);
  for (let due = jobs;;) {
    const unfinished = due.length === 0 || await draw(due) ? [] : due;
    await sleep(POLL_MS);
    due = jobs.filter((job) => unfinished.includes(job) || isStale(job));
  }
}

function stampOf(path: string): string {
  const { ino, size, mtimeMs } = statOf(path) ?? {};
  return `${ino} ${size} ${mtimeMs}`;
}
