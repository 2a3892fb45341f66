import { once } from "node:events";
import { type Job, readArguments } from "./arguments.ts";
import { complain, reasonOf } from "./complain.ts";
import { follow } from "./input/follow.ts";
import { HELP } from "./help.ts";
import { type Input, listInputs } from "./input/inputs.ts";
import type { Chunks } from "./input/lines.ts";
import { merge, type Source } from "./input/merge.ts";
import { type Printer, readScreen } from "./output/print.ts";
import { isFile, openPath, peekRecord, readInput } from "./input/read-input.ts";
import type { Item } from "./reading/line-reader.ts";
import { drawSummary, toSummaryJson } from "./summary/render.ts";
import { Summary } from "./summary/summary.ts";
import { Tail } from "./output/tail.ts";

async function write(texts: AsyncIterable<string>): Promise<void> {
  for await (const text of texts)
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

async function printMerged(inputs: Input[], { reading }: Job, print: Printer): Promise<void> {
  const sources: Source[] = [];
  // The records of one chunk of each file wait together, and the fewer they are, the sooner their memory is free.
  const chunkBytes = inputs.length > 2 ? 1 << 14 : undefined;
  let hasRecords = false;
  for (const { path, label } of inputs) {
    const first = inputs.length > 1 ? await peekRecord(path, reading) : undefined;
    const start = first?.time ?? -Infinity;
    hasRecords ||= !!first;
    sources.push({
      label,
      start,
      open: () => readInput(path, () => openPath(path, chunkBytes), start, reading),
    });
  }
  // Files of plain text only follow one another, as with `cat`.
  const isPlain = !hasRecords && inputs.every(({ path }) => isFile(path));
  await write(
    merge(isPlain ? sources.map((source) => ({ ...source, label: "" })) : sources, print),
  );
}

/** Prints each line as it comes, for as long as the input goes on. */
async function printFollowing(
  { path, label }: Input,
  { reading }: Job,
  print: Printer,
  onCaughtUp: () => void,
): Promise<void> {
  const consume = (open: () => Chunks): Promise<void> =>
    write(
      merge(
        [{ label, start: -Infinity, open: () => readInput(path, open, -Infinity, reading) }],
        print,
      ),
    );
  try {
    if (!isFile(path)) onCaughtUp();
    await (isFile(path)
      ? follow(path, (chunks) => consume(() => chunks), onCaughtUp)
      : consume(() => openPath(path)));
  } catch (error) {
    complain(`Cannot read ${path}: ${reasonOf(error)}`, 1);
  }
  onCaughtUp();
}

function printRemarks({ selector }: Job): void {
  for (const remark of selector.listRemarks()) complain(remark);
}

/** Files that are followed never end, so they are read side by side. */
function followAll(inputs: Input[], job: Job): void {
  let tail = job.tail === undefined ? undefined : new Tail(job.tail);
  const behind = new Set(inputs);
  for (const input of inputs) {
    const print: Printer = (item, label) => {
      const text = job.selector.passes(item) ? job.print(item, label) : "";
      if (text) tail?.add(input, item, text);
      return tail ? "" : text;
    };
    void printFollowing(input, job, print, () => {
      if (!behind.delete(input) || behind.size) return;
      if (tail) process.stdout.write(tail.read());
      tail = undefined;
      if (inputs.every(({ path }) => isFile(path))) printRemarks(job);
    });
  }
}

/** Hands `take` each item that passes the filters. */
const readAll = (
  inputs: Input[],
  job: Job,
  take: (item: Item, label: string) => string | void,
): Promise<void> =>
  printMerged(inputs, job, (item, label) => (job.selector.passes(item) && take(item, label)) || "");

async function printSummary(inputs: Input[], job: Job): Promise<void> {
  const summary = new Summary();
  await readAll(inputs, job, (item) => summary.add(item));
  const { colorLevel, columns } = readScreen();
  process.stdout.write(
    job.summary === "json"
      ? toSummaryJson(summary.read(100))
      : drawSummary(summary.read(5), { hasColor: colorLevel > 0, columns: columns() ?? Infinity }),
  );
}

async function printTail(inputs: Input[], job: Job): Promise<void> {
  const tail = new Tail(job.tail!);
  await readAll(inputs, job, (item, label) => tail.add(inputs, item, job.print(item, label)));
  process.stdout.write(tail.read());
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
  if (job.follows) return followAll(inputs, job);
  if (job.summary) await printSummary(inputs, job);
  else if (job.tail !== undefined) await printTail(inputs, job);
  else await readAll(inputs, job, job.print);
  printRemarks(job);
}
