// What the host offers. Nothing here imports a `node:` module, because a
// bundler for the browser would then have to be told to leave it out.
import type * as buffer from "node:buffer";
import type * as childProcess from "node:child_process";
import type * as fsSync from "node:fs";
import type * as fs from "node:fs/promises";
import type * as os from "node:os";
import type * as path from "node:path";
import type process from "node:process";
import type * as stream from "node:stream";
import type * as timers from "node:timers";
import type * as url from "node:url";
import type * as v8 from "node:v8";
import type * as workerThreads from "node:worker_threads";
import type * as zlib from "node:zlib";

interface Builtins {
  "buffer": typeof buffer;
  "child_process": typeof childProcess;
  "fs": typeof fsSync;
  "fs/promises": typeof fs;
  "os": typeof os;
  "path": typeof path;
  "process": typeof process;
  "stream": typeof stream;
  "timers": typeof timers;
  "url": typeof url;
  "v8": typeof v8;
  "worker_threads": typeof workerThreads;
  "zlib": typeof zlib;
}

interface Host {
  Deno?: typeof Deno;
  process?: { getBuiltinModule?(name: string): unknown };
  navigator?: { hardwareConcurrency?: number };
}

const host = globalThis as Host;

/** Deno's namespace, on Deno. */
export function deno(): typeof Deno | undefined {
  return host.Deno;
}

/** Whether Node's modules are there, as on Deno and Bun too. */
export function hasBuiltins(): boolean {
  return host.process?.getBuiltinModule !== undefined;
}

/** One of Node's modules. */
export function builtin<Name extends keyof Builtins>(
  name: Name,
): Builtins[Name] {
  const module = host.process?.getBuiltinModule?.(`node:${name}`);
  if (!module) {
    throw new Error(
      "Files and programs need Deno, Bun or Node 20.19 or later. In a " +
        "browser, use toSvg or toBytes, and pass images as bytes",
    );
  }
  return module as Builtins[Name];
}

/** Whether a thing may be done without a prompt. Only Deno asks. */
export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return (deno()?.permissions.querySync(permission).state ?? "granted") ===
    "granted";
}

/** A variable of the environment, if it may be read without a prompt. */
export function variableOf(variable: string): string | undefined {
  return isGranted({ name: "env", variable })
    ? builtin("process").env[variable]
    : undefined;
}

/** Whether this is Windows. */
export function isWindows(): boolean {
  return hasBuiltins() && builtin("process").platform === "win32";
}

/** How many threads can run at once. */
export function cores(): number {
  return host.navigator?.hardwareConcurrency ??
    (hasBuiltins() ? builtin("os").availableParallelism() : 2);
}

/** The path that a string or a `file:` URL names. */
export function toPath(file: string | URL): string {
  return typeof file === "string" ? file : builtin("url").fileURLToPath(file);
}

/** The system's code for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}
