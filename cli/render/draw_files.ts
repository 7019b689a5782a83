import type { Format, RenderOptions } from "../../adapter/options.ts";
import {
  renderAll,
  renderInTurn,
  type RenderTask,
} from "../../adapter/render_all.ts";
import { FileError, messageOf, type Place } from "../errors.ts";
import { nameOf, STANDARD } from "../inputs.ts";
import { isMermaid } from "../mermaid_output.ts";
import { Claims, type Output, writeOutput } from "../outputs.ts";
import type { Terminal } from "../terminal.ts";
import { checkPicture } from "./check_picture.ts";
import { type Job, numbered } from "./plan_jobs.ts";
import type { Fenced } from "./read_diagrams.ts";
import { type Graphs, readGraphs } from "./read_graphs.ts";

/** All that one `dotloom render` is to do. */
export interface Run {
  jobs: Job[];
  options: RenderOptions;
  terminal: Terminal;
  /** Whether to compare each picture with its file, and write nothing. */
  checking?: boolean;
  /** To hold still: the last SVG of each graph, which is the next one's `previous`. */
  drawings?: Map<string, string>;
  /** Hears of each image that a file shows, and any other file that it draws on. */
  onImage?(job: Job, path: string): void;
  /** Takes the place of the usual remark. */
  onWritten?(path: string): void;
}

/** Where a picture goes. One without a path is drawn only to be remembered. */
interface Purpose {
  path?: string;
  fence?: Fenced;
  /** Its graph's name among the `drawings`. */
  key: string;
}

interface Picture extends Purpose {
  file: string;
  task: RenderTask;
  progress: string;
  /** The warnings given for the file, which every format would repeat. */
  warned: Set<string>;
}

/** The milliseconds after which the progress line names a faster layout. */
const LONG_WAIT = 2000;

/** Draws the files on the pool of workers. One that fails stops no other. */
export async function drawFiles(run: Run, due = run.jobs): Promise<void> {
  const { options, terminal } = run;
  const { onWritten = (path) => terminal.remark(`Wrote ${path}`) } = run;
  const claims = claimFirstGraphs(run.jobs);
  const pictures: Picture[] = [];
  let done = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const mayHint = terminal.showsProgress && !options.previous &&
    (options.layout ?? "dot") === "dot";
  function showProgress(): void {
    const line = pictures[done]?.progress ?? "";
    terminal.progress(line);
    clearTimeout(timer);
    if (!line || !mayHint) return;
    // Before the file's name, which may be cut off.
    const hinted = line.replace("] ", "] Slow? Try -K auto. ");
    timer = setTimeout(() => terminal.progress(hinted), LONG_WAIT);
  }

  async function deliver(
    output: Output,
    bytes: Uint8Array,
    file: string,
  ): Promise<void> {
    if (run.checking) return checkPicture(output, bytes, file);
    await writeOutput(output.path, bytes, terminal);
    if (output.path !== STANDARD) onWritten(output.path);
  }

  async function* tasks(): AsyncGenerator<RenderTask> {
    for (const [index, job] of due.entries()) {
      const file = nameOf(job.input);
      const progress = `[${index + 1}/${due.length}] ${file}`;
      const warned = new Set<string>();
      const prepared = await prepare(job, claims, run)
        .catch((error) => terminal.fail(error));
      for (const { path, fence, key, ...task } of prepared ?? []) {
        const format = task.options!.format!;
        if (path && isMermaid(format)) {
          const warn = (message: string) => terminal.warn(message, { file });
          await terminal.attempt(file, async () => {
            const { asMermaid } = await import("./as_mermaid.ts");
            const bytes = await asMermaid(String(task.source), options, warn);
            await deliver({ path, format }, bytes, file);
          });
          continue;
        }
        pictures.push({ file, path, task, fence, key, progress, warned });
        showProgress();
        yield task;
      }
    }
  }

  // One picture is drawn sooner here than a worker starts, if nothing needs this thread meanwhile.
  const isAlone = run.jobs.length === 1 && due[0]?.outputs.length === 1 &&
    !due[0].isFenced && !run.onImage && !mayHint;
  for await (
    const result of (isAlone ? renderInTurn : renderAll)(tasks(), options)
  ) {
    const { file, path, task, fence, key, warned } = pictures[done];
    const format = task.options!.format!;
    if (result.ok && format === "svg") {
      run.drawings?.set(key, new TextDecoder().decode(result.bytes));
    }
    for (const said of result.warnings) {
      const { message, place } = fence?.locateWarning(said) ??
        { message: said, place: { file } as Place };
      const line = `${place.line} ${message}`;
      if (!warned.has(line)) terminal.warn(message, place);
      warned.add(line);
    }
    await terminal.attempt(file, async () => {
      if (!path) return;
      if (!result.ok) {
        if (!fence) throw result.error;
        const { message, place } = fence.locateError(result.error);
        throw new FileError(message, place);
      }
      await deliver({ path, format }, result.bytes, file);
    });
    // A long run would otherwise hold every source.
    delete pictures[done++];
    showProgress();
  }
}

/** Finds the clashes that the command line shows, before anything is written. */
export function claimFirstGraphs(jobs: Job[]): Claims {
  const claims = new Claims();
  for (const { input } of jobs) claims.protect(input);
  for (const { input, isFenced, outputs } of jobs) {
    // Its fences say which pictures it has.
    if (isFenced) continue;
    for (const output of outputs) claims.claim(output, nameOf(input));
  }
  return claims;
}

/** Reads a file, and gives each of its pictures a place, or none of them. */
async function prepare(
  job: Job,
  claims: Claims,
  { options, terminal, drawings, onImage }: Run,
): Promise<(RenderTask & Purpose)[]> {
  const file = nameOf(job.input);
  const read = job.isFenced
    ? (await import("./read_diagrams.ts")).readDiagrams
    : readGraphs;
  const { sources, images, imageFiles, fenced }: Graphs & {
    fenced?: Fenced[];
  } = await read(
    job.input,
    options,
    (message, place) => terminal.warn(message, place),
    job.reading,
  );
  for (const path of imageFiles) onImage?.(job, path);
  return sources.flatMap((source, index) => {
    const fence = fenced?.[index];
    const key = `${job.input}\0${fence?.name ?? index}`;
    const previous = drawings?.get(key) ?? options.previous;
    const task = (format: string, path?: string): RenderTask & Purpose => ({
      path,
      fence,
      key,
      source,
      options: {
        ...fence?.options,
        images,
        previous,
        format: format as Format,
      },
    });
    const tasks = job.outputs.map((first) => {
      const { path, format } = numbered(first, index, fence?.name);
      const owner = index === 0 ? file : `graph ${index + 1} of ${file}`;
      try {
        claims.claim({ path, format }, owner, imageFiles);
      } catch (error) {
        throw new FileError(messageOf(error), { file });
      }
      if (index === 1 && path === STANDARD && format === "svg") {
        const message = `Its ${sources.length} graphs are printed one after ` +
          "another; -o or -O gives each a file";
        terminal.warn(message, { file });
      }
      return task(format, path);
    });
    const hasSvg = job.outputs.some(({ format }) => format === "svg");
    // First, so that no picture is seen that is not remembered.
    return drawings && !hasSvg ? [task("svg"), ...tasks] : tasks;
  });
}
