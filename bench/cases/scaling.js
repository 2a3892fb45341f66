// How time grows with a record's size, and memory with the number of lines.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { devNull } from "node:os";
import { file, timeLines, writeBursts } from "./time-lines.js";

const [kind, size] = [process.argv[2], Number(process.argv[3])];
const writer = logNode({
  format: "json",
  buffer: true,
  destination: kind === "size" ? file : devNull,
});

if (kind === "size") {
  const items = Array.from({ length: size }, (_, id) => ({ id, name: "item" }));
  console.log(
    await timeLines(
      () => log.notice("m", { items }),
      () => writer.close(),
      Math.max(1e6 / size, 500),
    ),
  );
} else {
  const heaps = [];
  for (const count of [1e6, 9e6]) {
    await writeBursts((index) => log.with({ index }).notice("line %d", index), count);
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed / 1e6);
  }
  console.log(JSON.stringify(heaps));
}
