// How time grows with a record's size.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { file, timeLines } from "./time-lines.js";

const size = Number(process.argv[2]);
const writer = logNode({ format: "json", buffer: true, destination: file });
const items = Array.from({ length: size }, (_, id) => ({ id, name: "item" }));
console.log(
  await timeLines(
    () => log.notice("m", { items }),
    () => writer.close(),
    Math.max(1e6 / size, 500),
  ),
);
