// The command, with a real client and with a rude one.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { test } from "node:test";
import { entry, inProject, runtime, until } from "../cli/support.ts";
import { needs, projectDir } from "../support/needs.ts";

const plan = [
  "digraph {",
  '  "🙂"; orders [colour=red]',
  '  "🙂" -> ordres',
  "}",
  "",
].join("\r\n");

test(
  "Neovim gets every feature, on a file with emoji and CRLF",
  needs("nvim"),
  () =>
    inProject({ "plan.gv": plan }, ({ path, read }) => {
      const script = `luafile ${projectDir}tests/lsp/neovim.lua`;
      const SERVER = JSON.stringify([...runtime, entry, "lsp", "--stdio"]);
      // Neovim keeps its log there, and Deno must still find its own cache.
      const logs = { XDG_STATE_HOME: path("."), NVIM_LOG_FILE: path("log") };
      spawnSync("nvim", [
        "--headless",
        "--clean",
        "-n",
        "plan.gv",
        "-c",
        script,
      ], {
        cwd: path("."),
        env: { ...process.env, ...logs, SERVER },
        stdio: "ignore",
        timeout: 120_000,
      });
      const { hover, ...seen } = JSON.parse(read("seen.json"));
      assert.deepEqual(seen, {
        opened: ["unknown-attribute colour", "misspelt-node ordres"],
        typing: ["syntax }"],
        definition: 1,
        references: 3,
        outline: 2,
        folds: 1,
        color: { red: 1, green: 0, blue: 0, alpha: 1 },
      });
      assert.match(hover, /mark at the head/);
      assert.deepEqual(read("plan.gv").split("\r\n"), [
        "digraph {",
        '    "🙂";',
        '    "注文 📦" [color=red];',
        '    "🙂" -> "注文 📦";',
        '    "🙂" -> "注文 📦" [arrowhead=vee];',
        "}",
        "",
      ]);
    }),
);

test(
  "no message or document ends the server",
  needs("one runtime"),
  () =>
    inProject({}, async ({ start }) => {
      const server = start("lsp --attribute owner");
      const ended = once(server, "close");
      let out = "";
      server.stdout.on("data", (chunk) => out += chunk);
      const write = (body) =>
        server.stdin.write(
          `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
        );
      const send = (method, params, id) =>
        write(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
      const open = (uri, text) =>
        send("textDocument/didOpen", {
          textDocument: { uri, version: 1, text },
        });
      try {
        send("initialize", { processId: null, capabilities: {} }, 1);
        for (const body of ["{", "null", "[]", "7", '{"id":2}', ""]) {
          write(body);
        }
        const texts = [
          "",
          "\0",
          "graph {".repeat(5000),
          '"\ud83d',
          7,
          undefined,
        ];
        texts.forEach((text, at) => open(`${at}`, text));
        const methods = "didOpen didChange didClose hover completion rename " +
          "formatting documentColor documentSymbol foldingRange codeAction unheardOf";
        for (const method of methods.split(" ")) {
          const position = { line: 1e9, character: -1 };
          const all = [
            undefined,
            {},
            ...[...texts.keys(), "shut"]
              .map((uri) => ({ textDocument: { uri: `${uri}` }, position })),
          ];
          const id = method.startsWith("did") ? undefined : method;
          for (const params of method === "didClose" ? all.slice(0, 3) : all) {
            if (method !== "didOpen" || !params?.position) {
              send(`textDocument/${method}`, params, id);
            }
          }
        }
        send("$/cancelRequest");
        open("last", "graph { a [owner=me, colour=red] }");
        await until(() => /"uri":"last".*colour/.test(out));
        assert.doesNotMatch(out, /owner/);
        send("shutdown", undefined, "bye");
        await until(() => out.includes('"id":"bye"'));
        send("exit");
        assert.deepEqual(await ended, [0, null]);
      } finally {
        server.kill();
      }
    }),
);
