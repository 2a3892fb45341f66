// A small function, bare and wrapped.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { timed } from "@emitlog/log/timing";
import { timeCalls } from "./time-calls.js";
import { file, timeLines } from "./time-lines.js";

const mode = process.argv[2];
const writer = logNode({ format: "json", destination: file, buffer: true });
let total = 0;
const add = (a, b) => (total = (total + a + b) | 0);

// Other wrappers share the wrapper's code, as they do in a real program.
for (let index = 0; index < 50; index++) {
  const other = timed(
    log.get(`other-${index}`).debug,
    [Math.min, Math.max, (a) => a, (_, b) => b, add][index % 5],
  );
  for (let call = 0; call < 100; call++) other(call, 1);
}

if (mode === "logger on") {
  const wrapped = timed(log.get("math").notice, add);
  console.log(
    await timeLines(
      (index) => wrapped(index, 1),
      () => writer.close(),
    ),
  );
} else {
  const call = mode === "bare" ? add : timed(log.get("math").debug, add);
  timeCalls((count) => {
    for (let index = 0; index < count; index++) call(index, 1);
  });
}
