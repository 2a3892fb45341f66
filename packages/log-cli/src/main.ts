import { HELP, type Job, readArguments } from "./arguments.ts";
import { type Gate, openGate } from "./gate.ts";
import { follow } from "./input/follow.ts";
import { type Input, listInputs } from "./input/inputs.ts";
import type { Chunks } from "./input/lines.ts";
import { merge, type Source } from "./input/merge.ts";
import { isFile, openPath, peekRecord, readInput } from "./input/read-input.ts";
import type { Printer } from "./output/print.ts";
import { complain, exitOnWriteError, readScreen, reasonOf, write } from "./output/stdio.ts";
import { Tail } from "./output/tail.ts";
import type { ReadOptions } from "./reading/line-reader.ts";
import { Breakdown } from "./summary/breakdown.ts";
import { drawBreakdown, drawSummary, toJson } from "./summary/render.ts";
import { Summary } from "./summary/summary.ts";

async function printMerged(inputs: Input[], reading: ReadOptions, print: Printer): Promise<void> {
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
  reading: ReadOptions,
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
async function followAll(inputs: Input[], job: Job, gate: Gate): Promise<void> {
  let tail = job.tail === undefined ? undefined : new Tail(job.tail, job.print, job.changesLayout);
  const behind = new Set(inputs);
  function followOne(input: Input): Promise<void> {
    const print: Printer = (item, label) => {
      tail?.add(input, item, label);
      return tail ? "" : job.print(item, label);
    };
    return printFollowing(
      input,
      gate.reading,
      (item, label) => gate.pass(item, label, print),
      () => {
        if (!behind.delete(input) || behind.size) return;
        process.stdout.write(gate.flush() + (tail?.read() ?? ""));
        tail = undefined;
        if (inputs.every(({ path }) => isFile(path))) printRemarks(job);
      },
    );
  }
  await Promise.all(inputs.map(followOne));
  process.stdout.write(gate.flush());
  if (!inputs.every(({ path }) => isFile(path))) printRemarks(job);
}

/** Hands `print` each item that is to be shown. */
async function readAll(inputs: Input[], gate: Gate, print: Printer): Promise<void> {
  await printMerged(inputs, gate.reading, (item, label) => gate.pass(item, label, print));
  process.stdout.write(gate.flush());
}

/** `--summary`, `--by`, or both. */
async function printReport(inputs: Input[], job: Job, gate: Gate): Promise<void> {
  const summary = job.wantsSummary ? new Summary() : undefined;
  const breakdown = job.by.length ? new Breakdown(job.by) : undefined;
  await readAll(inputs, gate, (item, label) => {
    summary?.add(item, label);
    breakdown?.add(item);
    return "";
  });
  const rows = breakdown?.read();
  const totals = summary?.read(
    job.isJson
      ? { errors: 100, warnings: 100, routes: 100 }
      : { errors: 9, warnings: 3, routes: 5 },
  );
  const { colorLevel, columns } = readScreen();
  const screen = { hasColor: colorLevel > 0, columns: columns() ?? Infinity };
  process.stdout.write(
    job.isJson
      ? toJson({ ...totals, ...rows, isPartial: !!(totals?.isPartial || rows?.isPartial) })
      : [totals && drawSummary(totals, screen), rows && drawBreakdown(rows, screen)]
          .filter(Boolean)
          .join("\n"),
  );
}

async function printTail(inputs: Input[], job: Job, gate: Gate): Promise<void> {
  const tail = new Tail(job.tail!, job.print, job.changesLayout);
  await readAll(inputs, gate, (item, label) => {
    tail.add(inputs, item, label);
    return "";
  });
  process.stdout.write(tail.read());
}

export async function main(args: string[]): Promise<void> {
  exitOnWriteError();
  let job;
  try {
    job = readArguments(args);
  } catch (error) {
    return complain((error as Error).message, 2);
  }
  if (job.wantsHelp || (!job.files.length && process.stdin.isTTY))
    return void process.stdout.write(HELP);
  const inputs = listInputs(job.files.length ? job.files : ["-"]);
  const gate = await openGate(inputs, job);
  if (job.follows) return followAll(inputs, job, gate);
  if (job.wantsSummary || job.by.length) await printReport(inputs, job, gate);
  else if (job.tail !== undefined) await printTail(inputs, job, gate);
  else await readAll(inputs, gate, job.print);
  printRemarks(job);
}
