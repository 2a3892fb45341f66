// Every shape of handler. `SHAPE` chooses one, and `WRAP` puts `withLogging` around it.
import logLambda from "@emitlog/log-aws-lambda";
import { withLogging } from "@emitlog/log-aws-lambda/handler";
import log from "@emitlog/log";
import middy from "@middy/core";
import { setTimeout as sleep } from "node:timers/promises";

logLambda({
  history: 5,
  outputs: [{}, { write() {}, flush: () => sleep(20).then(() => console.info("flushed")) }],
});

const wrap = process.env.WRAP ? withLogging : (handler) => handler;
const { streamifyResponse } = globalThis.awslambda;
const later = (task) => void setTimeout(task, 5);
const fail = () => {
  throw new Error("failed");
};
const reply = (_event, _context, callback) => later(() => callback(null, "called back"));
const stream = async (_event, response, { functionName }) => void response.end(functionName);

/** By the event's `does`, as a handler's length is fixed. */
const actions = {
  async: async () => "resolved",
  rejects: async () => fail(),
  rejectsWithNothing: () => Promise.reject(),
  thenable: () => ({ then: (resolve) => resolve("thenable") }),
  returns: () => "returned",
  throws: fail,
  nothing: () => later(() => {}),
  succeeds: (_, context) => later(() => context.succeed?.("succeeded")),
  fails: (_, context) => later(() => context.fail?.(new Error("failed"))),
  done: (_, context) => later(() => context.done?.(null, "done")),
  callsBack: (...args) => args[2] && reply(...args),
  callsBackAnError: (...args) => later(() => args[2]?.("")),
  callsBackFirst: async (...args) => (args[2]?.(null, "first"), "second"),
  resolvesFirst: async (...args) => (later(() => args[2]?.(null, "second")), "first"),
  waitsForTheLoop(...args) {
    const result = { isLate: false };
    setTimeout(() => (result.isLate = true), 60);
    args[2]?.(null, result);
  },
  async hangs() {
    log.debug("kept");
    await sleep(2500);
  },
  async isRejectedAside() {
    log.debug("kept");
    Promise.reject(new Error("aside"));
    await sleep(2000);
  },
};

export const handler = {
  any: () => wrap((...args) => actions[args[0].does](...args)),
  threeArguments: () => wrap(reply),
  streamingInside: () => wrap(streamifyResponse(stream)),
  streamingOutside: () => streamifyResponse(wrap(stream)),
  middy: () =>
    wrap(middy(async ({ added }) => added)).use({
      before: ({ event }) => void (event.added = "added"),
    }),
}[process.env.SHAPE]();
