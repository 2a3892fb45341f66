// Decides which items are shown, and when. An item is shown if it passes the filters or, with `--related`,
// shares a value with one that does.
import { performance } from "node:perf_hooks";
import type { Job } from "./arguments.ts";
import { listLinks, RelatedWindow } from "./filters/related.ts";
import { Selector } from "./filters/select.ts";
import type { Input } from "./input/inputs.ts";
import { detach } from "./input/lines.ts";
import { isFile, readQuietly } from "./input/read-input.ts";
import type { Printer } from "./output/print.ts";
import { complain } from "./output/stdio.ts";
import type { Item, ReadOptions } from "./reading/line-reader.ts";

/** How long a found line may wait, while the input has nothing to read. */
const MAX_WAIT_MS = 500;

export interface Gate {
  reading: ReadOptions;
  /** Takes the next item, and returns the printed text of the items that are due now. */
  pass(item: Item, label: string, print: Printer): string;
  /** Returns the printed text of the wanted items that it has held back. */
  flush(): string;
}

const openPlain = ({ keys, selector }: Job): Gate => ({
  reading: { keys, canSkip: selector.canSkip },
  pass: (item, label, print) => (selector.passes(item) ? print(item, label) : ""),
  flush: () => "",
});

/** `--related` for files. A first pass collects the values, so a related line is found however far back it is. */
async function openForFiles(
  inputs: Input[],
  { keys, related, selection, selector }: Job,
): Promise<Gate> {
  const found = new Set<string>();
  const scout = new Selector(selection);
  for (const { path } of inputs)
    for await (const items of readQuietly(path, { keys, canSkip: scout.canSkip }))
      for (const item of items)
        if (scout.passes(item) && !item.record?.isRaw)
          for (const link of listLinks(item, related)) found.add(detach(link));
  const isRelated = (item: Item): boolean =>
    !(item.record?.isRaw && selection.hidesRaw) &&
    listLinks(item, related).some((link) => found.has(link));
  return {
    reading: { keys },
    pass: (item, label, print) =>
      selector.passes(item) || isRelated(item) ? print(item, label) : "",
    flush: () => "",
  };
}

function openWindow({ keys, related, selection, selector }: Job): Gate {
  const window = new RelatedWindow(related);
  function flush(): string {
    const remark = window.takeRemark();
    if (remark) complain(remark);
    return window.flush();
  }
  // Only idle time counts. A log that comes at full speed is then never flushed early, and stays in order.
  let idleAtFlush = 0;
  setInterval(() => {
    const { idle } = performance.eventLoopUtilization();
    if (idle - idleAtFlush < MAX_WAIT_MS) return;
    idleAtFlush = idle;
    if (!process.stdout.writableNeedDrain) process.stdout.write(flush());
  }, MAX_WAIT_MS / 5).unref();
  return {
    reading: { keys },
    pass(item, label, print) {
      const passes = selector.passes(item);
      return item.record?.isRaw && selection.hidesRaw
        ? ""
        : window.add(item, passes, () => print(item, label));
    },
    flush,
  };
}

export function openGate(inputs: Input[], job: Job): Gate | Promise<Gate> {
  if (!job.related.length) return openPlain(job);
  return !job.follows && inputs.every(({ path }) => isFile(path))
    ? openForFiles(inputs, job)
    : openWindow(job);
}
