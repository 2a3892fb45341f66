import { escapeControls } from "@emitlog/log/internal";
import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import { statDescriptor } from "../stat.ts";
import { type Job, readArguments } from "./arguments.ts";
import { follow } from "./follow.ts";
import { HELP } from "./help.ts";
import { type Chunks, readLines } from "./lines.ts";

function complain(message: string, exitCode: number): void {
  process.stderr.write(`emitlog: ${escapeControls(message)}\n`);
  process.exitCode = exitCode;
}

/** A system error's message without its code and its call. */
const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1");

/** Ctrl-C also reaches the program before the pipe, whose last lines are still to come. A later one ends the wait. */
function outliveInterrupt(): void {
  let first: number | undefined;
  process.on("SIGINT", () => {
    // `npx` passes the same one on again.
    if (Date.now() - (first ??= Date.now()) > 500) process.exit(130);
  });
}

function openInput(): Chunks {
  const stats = statDescriptor(0);
  if (stats.isFIFO() || stats.isSocket()) outliveInterrupt();
  return process.stdin;
}

async function print(file: string, { translate, follows }: Job): Promise<void> {
  const fail = (error: unknown): void =>
    complain(`Cannot read ${file === "-" ? "standard input" : file}: ${reasonOf(error)}`, 1);
  async function consume(chunks: Chunks): Promise<void> {
    for await (const lines of readLines(chunks)) {
      let text = "";
      for (const line of lines) text += translate(line);
      if (text && !process.stdout.write(text)) await once(process.stdout, "drain");
    }
  }

  try {
    if (file === "-") await consume(openInput());
    else if (follows && statSync(file).isFile())
      await follow(file, (chunks) => consume(chunks).catch(fail));
    else await consume(createReadStream(file));
  } catch (error) {
    fail(error);
  }
}

export async function main(args: string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== "EPIPE") complain(`Cannot write: ${reasonOf(error)}`, 1);
    process.exit();
  });

  let job;
  try {
    job = readArguments(args);
  } catch (error) {
    return complain((error as Error).message, 2);
  }
  if (job.wantsHelp || (!job.files.length && process.stdin.isTTY))
    return void process.stdout.write(HELP);
  // Files that are followed never end, so they are read side by side.
  for (const file of job.files.length ? job.files : ["-"]) {
    const printing = print(file, job);
    if (!job.follows) await printing;
  }
}
