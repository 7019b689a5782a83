// How soon the language server's findings follow a keystroke, through the real
// command and its pipes.
import { spawn } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { source } from "./graphs.ts";
import { median, report } from "./measure.ts";

const command = fileURLToPath(new URL("../cli/mod.ts", import.meta.url));
const flags = process.versions.deno ? ["run", "-A"] : process.execArgv;
const server = spawn(process.execPath, [...flags, command, "lsp"]);
const client = createMessageConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
);
let onFindings: () => void;
client.onNotification("textDocument/publishDiagnostics", () => onFindings());
client.listen();
await client.sendRequest("initialize", { processId: null, capabilities: {} });

/** The milliseconds from a notification to the next findings. */
async function time(method: string, params: object): Promise<number> {
  const start = performance.now();
  await new Promise<void>((resolve) => {
    onFindings = resolve;
    client.sendNotification(`textDocument/${method}`, params);
  });
  return performance.now() - start;
}

const LINE = 2500;
const text = source(3334).split("\n").toSpliced(LINE, 0, "").join("\n");
const rows: (string | number)[][] = [
  ["what is typed", "on opening, ms", "median, ms", "nine in ten, ms"],
];
const typed = {
  "a node's id": "a_new_node_with_a_name_of_forty_letters_",
  "an edge, mostly half done": 'n1 -> n2 [colour=red, label="some text"]',
};
for (const [uri, keys] of Object.entries(typed)) {
  const opening = await time("didOpen", {
    textDocument: { uri, languageId: "dot", version: 0, text },
  });
  const times: number[] = [];
  for (const [character, key] of [...keys].entries()) {
    const at = { line: LINE, character };
    times.push(
      await time("didChange", {
        textDocument: { uri, version: character + 1 },
        contentChanges: [{ range: { start: at, end: at }, text: key }],
      }),
    );
  }
  const slow = times.toSorted((a, b) =>
    a - b
  )[Math.floor(0.9 * keys.length) - 1];
  rows.push([uri, opening, median(times), slow]);
}
server.kill();
report(`Findings after a change to ${text.split("\n").length - 1} lines`, rows);
