import { once } from "node:events";
import { type Job, readArguments } from "./arguments.ts";
import { complain, reasonOf } from "./complain.ts";
import { follow } from "./follow.ts";
import { HELP } from "./help.ts";
import { type Input, listInputs } from "./inputs.ts";
import type { Chunks } from "./lines.ts";
import { merge, type Source } from "./merge.ts";
import { isFile, openPath, peekRecord, readInput } from "./read-input.ts";

async function write(texts: AsyncIterable<string>): Promise<void> {
  for await (const text of texts)
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

async function printMerged(inputs: Input[], { print }: Job): Promise<void> {
  const sources: Source[] = [];
  // The records of one chunk of each file wait together, and the fewer they are, the sooner their memory is free.
  const chunkBytes = inputs.length > 2 ? 1 << 14 : undefined;
  let hasRecords = false;
  for (const { path, label } of inputs) {
    const first = inputs.length > 1 ? await peekRecord(path) : undefined;
    const start = first?.time ?? -Infinity;
    hasRecords ||= !!first;
    sources.push({
      label,
      start,
      open: () => readInput(path, () => openPath(path, chunkBytes), start),
    });
  }
  // Files of plain text only follow one another, as with `cat`.
  const isPlain = !hasRecords && inputs.every(({ path }) => isFile(path));
  await write(
    merge(isPlain ? sources.map((source) => ({ ...source, label: "" })) : sources, print),
  );
}

/** Prints each line as it comes, for as long as the input goes on. */
async function printFollowing({ path, label }: Input, { print }: Job): Promise<void> {
  const consume = (open: () => Chunks): Promise<void> =>
    write(
      merge([{ label, start: -Infinity, open: () => readInput(path, open, -Infinity) }], print),
    );
  try {
    await (isFile(path)
      ? follow(path, (chunks) => consume(() => chunks))
      : consume(() => openPath(path)));
  } catch (error) {
    complain(`Cannot read ${path}: ${reasonOf(error)}`, 1);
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
  const inputs = listInputs(job.files.length ? job.files : ["-"]);
  // Files that are followed never end, so they are read side by side.
  if (job.follows) for (const input of inputs) void printFollowing(input, job);
  else await printMerged(inputs, job);
}
