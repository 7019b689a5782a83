import { parseArgs } from "node:util";
import { didYouMean } from "../common/did_you_mean.ts";
import { UsageError } from "./errors.ts";
import type { Terminal } from "./terminal.ts";

/** A command's options, by their long names. */
export type Options = Record<
  string,
  {
    type: "string" | "boolean";
    short?: string;
    /** Whether it takes two values: `--name A B`, `--name A,B`, or one at a time. */
    pair?: boolean;
  }
>;

/** One of the things that `dotloom` does. */
export interface Command {
  help: string;
  options: Options;
  run(args: Arguments, terminal: Terminal): Promise<void>;
}

/** What was typed after the command's name. */
export interface Arguments {
  files: string[];
  has(option: string): boolean;
  /** Each value of an option that may be repeated. */
  all(option: string): string[];
  /** The value of an option that may not. */
  one(option: string): string | undefined;
}

const COMMON: Options = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "V" },
};

/** Reads a command line, in which `-T png` and `-Tpng` are alike. */
export function parseArguments(args: string[], own: Options): Arguments {
  const options = { ...own, ...COMMON };
  // The strict mode's messages differ by runtime, and suggest no name.
  const { tokens } = parseArgs({
    args,
    options,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  for (const token of given) checkOption(token, options);
  const files: string[] = [];
  tokens.forEach((token, at) => {
    if (token.kind !== "positional") return;
    const before = tokens[at - 1];
    const completesPair = before?.kind === "option" &&
      options[before.name].pair && !/^[^,{]+,[^,]+$/.test(before.value!) &&
      given.filter(({ name }) => name === before.name).length === 1;
    if (completesPair) given.push({ ...before, value: token.value } as never);
    else files.push(token.value);
  });
  const all = (option: string): string[] =>
    given.filter(({ name }) => name === option).map(({ value }) => value ?? "");
  return {
    files,
    all,
    has: (option) => all(option).length > 0,
    one(option): string | undefined {
      const [value, ...others] = new Set(all(option));
      if (others.length === 0) return value;
      throw new UsageError(`--${option} can be given only once`);
    },
  };
}

function checkOption(
  { name, rawName, value, inlineValue }: {
    name: string;
    rawName: string;
    value?: string;
    inlineValue?: boolean;
  },
  options: Options,
): void {
  if (!Object.hasOwn(options, name)) {
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(
      `Unknown option ${rawName}${didYouMean(rawName, known)}`,
    );
  }
  if (options[name].type === "boolean") {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
  } else if (!value || (!inlineValue && /^-\D/.test(value))) {
    throw new UsageError(`${rawName} needs a value`);
  }
}
