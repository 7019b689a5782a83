import process from "node:process";
import { createConnection } from "vscode-languageserver/node";
import { serve } from "../lsp/server.ts";
import type { Arguments, Command } from "./arguments.ts";
import { UsageError } from "./errors.ts";
import { VERSION } from "./version.ts";

export const command: Command = {
  help: `Serve an editor, by the Language Server Protocol.

Usage: dotloom lsp [OPTION…]

An editor starts this command, and talks to it on standard input and output.

Options:
  --stdio                 Changes nothing; many editors pass it
  --clientProcessId PID   End when this process has ended
  --attribute NAME        Accept an attribute of your own; may be repeated

Examples:
  dotloom lsp --attribute owner
`,
  options: {
    stdio: { type: "boolean" },
    // The protocol's library reads this one itself.
    clientProcessId: { type: "string" },
    attribute: { type: "string" },
  },
  run,
};

/** It never resolves: the library ends the process, with the protocol's status. */
function run(args: Arguments): Promise<void> {
  if (args.files.length > 0) {
    throw new UsageError("lsp takes no files: the editor sends them");
  }
  serve(createConnection(process.stdin, process.stdout), {
    version: VERSION,
    attributes: args.all("attribute"),
  });
  return new Promise(() => {});
}
