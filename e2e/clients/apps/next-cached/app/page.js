import log from "emitlog";
import createDebug from "emitlog/debug";
import logNode from "emitlog/node";
import { withContext } from "emitlog/node/context";

// Every feature that reads the clock. The time of a server that has slept is not that of its stopwatch.
Object.defineProperty(performance, "timeOrigin", { value: performance.timeOrigin - 3_600_000 });
logNode({
  replace: true,
  debug: "page",
  time: "rel",
  throttle: { limit: 9 },
  outputs: [
    {},
    { format: "pretty" },
    { format: "json", destination: "app.log", rotate: { every: "day" } },
  ],
});

export default function Page() {
  withContext({ id: 1 }, () => log.get("page").notice("rendering"));
  createDebug("page:debug")("rendering");
  return "the page";
}
