import { RenderError, toHtml } from "../../adapter/mod.ts";
import { explain } from "../../adapter/read/explain.ts";
import { fromDot } from "../../model/read/from_dot.ts";
import type { Arguments } from "../arguments.ts";
import { nameOf } from "../inputs.ts";
import { limitsIn } from "../limits.ts";
import { QUERY_OPTIONS, readQuery } from "../query/flags.ts";
import { readingIn } from "../read_flags.ts";
import { withinLimits } from "../read_graph.ts";
import { readGraphs } from "../render/read_graphs.ts";
import { checkEngine, renderOptions } from "../render/render_options.ts";
import type { Terminal } from "../terminal.ts";

/** Reads the input and draws its page. `onImage` hears of each image in it. */
type DrawPage = (
  signal?: AbortSignal,
  onImage?: (path: string) => void,
) => Promise<string>;

/** Checks the flags, before any input is read, and gives what draws the page. */
export async function pageDrawer(
  input: string,
  args: Arguments,
  terminal: Terminal,
): Promise<DrawPage> {
  const query = readQuery(args);
  const hasQuery = Object.keys(QUERY_OPTIONS).some(args.has);
  const limits = limitsIn(args);
  const reading = readingIn(args);
  const options = renderOptions(args);
  await checkEngine("html", options);
  const onWarning = (message: string) =>
    terminal.warn(message, { file: nameOf(input) });

  return async (signal, onImage) => {
    const { sources: [source, ...others], images, imageFiles } =
      await readGraphs(
        input,
        options,
        (message, place) => terminal.warn(message, place),
        reading,
      );
    for (const path of imageFiles) onImage?.(path);
    if (others.length > 0) {
      onWarning(`Only the first of its ${others.length + 1} graphs is shown`);
    }
    const graph = hasQuery
      ? query(withinLimits(fromDot(source, limits), limits), onWarning)
      : source;
    try {
      return await toHtml(graph, { ...options, images, signal, onWarning });
    } catch (error) {
      if (!hasQuery || !(error instanceof RenderError && error.line)) {
        throw error;
      }
      // The line is one of the query's result, which the user never sees.
      const { messages } = error;
      const bare = new RenderError(messages.join("\n"), { messages });
      throw await explain(bare, { dot: source, signal });
    }
  };
}
