// Chooses who lays a graph out: Graphviz, `layered`, or the user's engine.
import { preview } from "../../ast/quote.ts";
import type { LayoutEngine } from "../../layout/types.ts";
import type { Engine, Job } from "../job.ts";
import { embeddedEngine } from "../draw/embedded/engine.ts";
import { bytesOf, type Output } from "../host/bytes.ts";
import { MAX_MEMORY } from "../host/memory.ts";
import type { RenderOptions } from "../options.ts";
import { overrideAttributes } from "../read/override_attributes.ts";
import { RenderError } from "../render_error.ts";
import { perform, performOnText } from "../workers/perform.ts";
import { drawByEngine, under } from "./by_engine.ts";
import type { Probing } from "./tasks.ts";

/** The width of a screen over its height. */
const SCREEN = 1.6;

/** What Graphviz says of a fault in the graph, which no layout gets past. */
const BAD_INPUT =
  /in label of|bad label|syntax error|not recognized|no layout engine/i;

const UNKNOWN_LAYOUT = /^Use one of: .*neato|Layout type: /m;

/** Whether `layout` is placed outside Graphviz, or may be. */
export function isOwnLayout(
  layout: RenderOptions["layout"] | string,
  { layouts }: RenderOptions,
): boolean {
  return typeof layout === "function" || layout === "layered" ||
    layout === "auto" || !!engineNamed(layout, layouts);
}

/** `isExact` keeps all the digits of the places, for `withExactPlaces`. */
export async function layOut(
  graphviz: Engine,
  job: Job,
  isExact = false,
): Promise<Output> {
  const { options, signal, dot } = job;
  const layout = typeof options.layout === "function"
    ? options.layout
    : job.layout;
  if (!isOwnLayout(layout, options)) return drawByGraphviz(graphviz, job);
  // These formats hold no places.
  if (/^(canon|dot_json)$/.test(job.format)) return graphviz.draw(forDot(job));

  const custom = typeof layout === "function"
    ? layout
    : engineNamed(layout, options.layouts);
  const isAuto = layout === "auto" && !custom;
  const maxMemory = memoryFor(graphviz, options);
  const tasks = await import("./tasks.ts");
  const probe = (unlessQuick: boolean): Promise<Probing | undefined> =>
    perform({ probe: tasks.probe }, {
      dot,
      maxMemory,
      keep: !signal,
      unlessQuick,
    }, signal);
  const probing = await probe(isAuto);
  if (probing) {
    const aspect = isAuto ? SCREEN : undefined;
    return drawByEngine(graphviz, job, probing, { custom, aspect, isExact });
  }

  // What a failed `dot` says, and its ending of the job, must not get out.
  const said: string[] = [];
  try {
    const warn = (message: string) => void said.push(message);
    const output = await graphviz.draw({
      ...forDot(job),
      warn,
      end(): void {},
    });
    const whole = output instanceof ReadableStream
      ? await bytesOf(output)
      : output;
    for (const message of said) job.warn(message);
    return whole;
  } catch (error) {
    if (!isLayoutFailure(error)) throw error;
    const [reason] = error.message.split("\n");
    job.warn(`dot failed on this graph (${reason}), so "layered" drew it`);
    return drawByEngine(graphviz, job, (await probe(false))!, { isExact });
  }
}

async function drawByGraphviz(graphviz: Engine, job: Job): Promise<Output> {
  const { layout = "dot", options, dot, signal } = job;
  if ((options.noop || /^nop/.test(layout)) && /cluster/i.test(dot)) {
    const input = { dot, maxMemory: memoryFor(graphviz, options) };
    const { unboxed } = await import("./tasks.ts");
    const names = await performOnText({ unboxed }, input, dot.length, signal);
    if (names.length > 0) {
      const more = names.length > 1
        ? `, nor have ${names.length - 1} more`
        : "";
      job.warn(
        `The cluster ${preview(names[0])} has no bb${more}, so nop draws no ` +
          "box for it. A layout engine that gives the nodes' centres gets boxes",
      );
    }
  }
  try {
    return await graphviz.draw(job);
  } catch (error) {
    if (error instanceof RenderError && UNKNOWN_LAYOUT.test(error.message)) {
      const names = ["layered", "auto", ...Object.keys(options.layouts ?? {})];
      const hint = `Besides Graphviz's layouts there are: ${names.join(" ")}`;
      throw new RenderError(`${error.message}\n${hint}`, error);
    }
    if (layout !== "dot") throw error;
    if (isLayoutFailure(error)) {
      const hint = 'The layout "auto" draws the graphs that dot fails on';
      throw new RenderError(`${error.message}\n${hint}`, error);
    }
    const isOurTimeout = error instanceof DOMException &&
      error.name === "TimeoutError" && !options.signal?.aborted;
    if (!isOurTimeout || error.message.includes("queue")) throw error;
    const hint = 'The layout "auto" is much faster than dot on a large graph';
    throw new DOMException(`${error.message}. ${hint}`, error.name);
  }
}

/** An installed Graphviz has no bound, and takes no option to raise one. */
function memoryFor(graphviz: Engine, { maxMemory }: RenderOptions): number {
  return graphviz === embeddedEngine ? maxMemory ?? MAX_MEMORY : Infinity;
}

/** Whether Graphviz ran, and failed on a graph that has nothing wrong with it. */
function isLayoutFailure(error: unknown): error is RenderError {
  return error instanceof RenderError && !BAD_INPUT.test(error.message) &&
    (error.messages.length > 0 || /crashed|killed by/.test(error.message));
}

/** The job for `dot`, whatever layout the graph names. */
function forDot(job: Job): Job {
  const dot = /\blayout\b/.test(job.dot)
    ? overrideAttributes(job.dot, " graph [layout=dot]; ")
    : job.dot;
  return under("dot", { ...job, dot });
}

function engineNamed(
  name: string | undefined,
  layouts: Record<string, LayoutEngine | undefined> = {},
): LayoutEngine | undefined {
  return name !== undefined && Object.hasOwn(layouts, name)
    ? layouts[name]
    : undefined;
}
