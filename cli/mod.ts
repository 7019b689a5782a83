/**
 * The `dotloom` command. Run this module as a program, or import `main` to run
 * the command from one of your own.
 *
 * ```sh
 * deno run -A jsr:@dotloom/graphviz/cli render plan.gv -o plan.png
 * ```
 *
 * @module
 */
import { runIfMain } from "./run_if_main.ts";

export { main } from "./main.ts";

runIfMain(import.meta);
