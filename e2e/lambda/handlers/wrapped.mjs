import logLambda from "@emitlog/log-aws-lambda";
import { withLogging } from "@emitlog/log-aws-lambda/handler";
import { batch } from "@emitlog/log/batch";
import { setTimeout as sleep } from "node:timers/promises";
import work from "./library.cjs";

async function flush(records) {
  await sleep(Number(process.env.FLUSH_MS));
  console.info(`flushed ${records.map(({ fields }) => fields.requestId)}`);
}

logLambda({
  history: 10,
  outputs: [{}, ...(process.env.FLUSH_MS ? [batch({ flush, interval: 1e6 })] : [])],
});

export const handler = withLogging(work, { fields: ({ user }) => user && { user } });

export const sampled = withLogging(work, { sampleRate: 1 });

export const streaming = withLogging(
  globalThis.awslambda.streamifyResponse(async (event, stream) => stream.end(await work(event))),
);
