import { onAbort } from "../../host/deadline.ts";
import { bytesOf, type Output } from "../../host/bytes.ts";
import { type Steps, wait } from "../../host/steps.ts";
import type { Engine, Job } from "../../job.ts";
import { failure, readMessages } from "../messages.ts";
import type { RenderOptions } from "../../options.ts";
import { argumentsFor } from "./arguments.ts";
import { imageFolder } from "./image_folder.ts";
import { withPlainLineEnds } from "./line_ends.ts";
import { type Child, spawn } from "./spawn.ts";

/** The Graphviz that is installed on the machine. */
export const systemEngine: Engine = { lacks, draw: drawEach };

/** Output up to this size is held until `dot` has said that it succeeded. */
const HELD_BYTES = 64 * 1024;

function lacks(_format: string, options: RenderOptions): string | undefined {
  if (options.maxMemory !== undefined) return 'the option "maxMemory"';
  return options.fonts?.length ? 'the option "fonts"' : undefined;
}

function* drawEach(job: Job, formats: string[]): Steps<Output[]> {
  if (formats.length === 1) {
    return [yield* wait(draw({ ...job, format: formats[0] }))];
  }
  return yield* wait(
    Promise.all(
      formats.map((format) => draw({ ...job, format }).then(bytesOf)),
    ),
  );
}

async function draw(job: Job): Promise<Output> {
  const { signal, options } = job;
  const folder = await imageFolder(job);
  let child: Child;
  try {
    signal?.throwIfAborted();
    const command = options.dotCommand ?? "dot";
    child = await spawn(command, argumentsFor(job), job.dot, folder.path);
    child = withPlainLineEnds(child, job.format);
  } catch (error) {
    await folder.remove();
    throw error;
  }

  let stopping: Promise<void> | undefined;
  const stop = () =>
    stopping ??= child.kill().then(folder.remove).then(job.end);
  const unlisten = onAbort(signal, stop);
  let size = 0;

  /** The next chunk, or nothing once `dot` has ended well. */
  async function read(): Promise<Uint8Array | undefined> {
    try {
      const chunk = await child.read();
      if (chunk && !stopping) {
        size += chunk.length;
        return chunk;
      }
      const exit = await child.exit;
      const log = await child.log;
      if (!stopping) judge(job, exit, log, size);
    } catch (error) {
      if (!stopping) throw await finish().then(() => error);
    }
    await finish();
    signal?.throwIfAborted();
    return undefined;
  }
  function finish(): Promise<void> {
    unlisten();
    return stop();
  }

  const held: Uint8Array[] = [];
  for (let chunk; size < HELD_BYTES && (chunk = await read());) {
    held.push(chunk);
  }
  return new ReadableStream({
    start(controller): void {
      for (const chunk of held) controller.enqueue(chunk);
      if (size < HELD_BYTES) controller.close();
    },
    async pull(controller): Promise<void> {
      const chunk = await read();
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    },
    cancel: finish,
  });
}

/** Passes the warnings on, and throws if the run failed. */
function judge(
  job: Job,
  exit: number | string,
  log: string,
  size: number,
): void {
  const { errors, warnings } = readMessages(log);
  // An image map of a graph without links is rightly empty.
  if (exit === 0 && (size > 0 || /^(is|c)map$/.test(job.format))) {
    for (const message of [...warnings, ...errors]) job.warn(message);
    return;
  }
  if (errors.length > 0) {
    for (const message of warnings) job.warn(message);
    throw failure(errors);
  }
  const how = exit === 0
    ? "wrote nothing"
    : typeof exit === "number"
    ? `exited with status ${exit}`
    : `was killed by ${exit}`;
  const kind = typeof exit === "string" ? "layout" : undefined;
  throw failure(warnings, `"${job.options.dotCommand ?? "dot"}" ${how}`, kind);
}
