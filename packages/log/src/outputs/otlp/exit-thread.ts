// Within an `exit` listener, this thread's event loop never runs again. Another thread makes the requests while this one waits.
import type { MessagePort, Worker } from "node:worker_threads";
import { readStopwatch } from "../../common/time.ts";
import { findNodeLoader, hasOwnDispatcher, type Post, type RawReply } from "./transport.ts";

/** How long an exit waits, for all outputs together. */
const PATIENCE_MS = 2000;

// It is a string, so that no bundler has to find a file or can rewrite it.
const SOURCE = `
const { port, answered } = require("node:worker_threads").workerData;
port.on("message", ({ index, url, headers, body, certificates }) => {
  let isAnswered = false;
  const answer = (reply) => {
    if (isAnswered) return;
    isAnswered = true;
    port.postMessage({ index, reply });
    Atomics.add(answered, 0, 1);
    Atomics.notify(answered, 0);
  };
  const isGzipped = headers["content-encoding"] === "gzip";
  require(url.startsWith("https:") ? "node:https" : "node:http")
    .request(url, { method: "POST", headers, ...certificates }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk) > 16 && response.destroy());
      response.on("close", () => answer({ status: response.statusCode, headers: { ...response.headers }, body: Buffer.concat(chunks) }));
    })
    .on("error", () => answer())
    .end(isGzipped ? require("node:zlib").gzipSync(body) : body);
});`;

interface Thread {
  worker: Worker;
  port: MessagePort;
  /** How many answers it has sent. */
  answered: Int32Array;
  deadline: number;
}

/** It is `null` where threads are barred. */
let thread: Thread | null | undefined;

function startThread(): Thread | null {
  try {
    const { MessageChannel, Worker } = findNodeLoader()!("node:worker_threads");
    const [{ port1, port2 }, answered] = [
      new MessageChannel(),
      new Int32Array(new SharedArrayBuffer(4)),
    ];
    // With the program's own flags, it would run the program's preloads.
    const options = {
      eval: true,
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: "" },
      stdout: true,
      stderr: true,
    };
    const worker = new Worker(SOURCE, {
      ...options,
      workerData: { port: port2, answered },
      transferList: [port2],
    });
    return { worker, port: port1, answered, deadline: readStopwatch() + PATIENCE_MS };
  } catch {
    return null;
  }
}

/** Whether requests can still be made. */
export function canPostAtExit(): boolean {
  if (thread === undefined) thread = hasOwnDispatcher() ? null : startThread();
  return !!thread && readStopwatch() < thread.deadline;
}

/** Makes the requests at once, gzipped if their headers say so. One that got no answer in time has no reply. */
export function postAtExit(posts: Post[]): (RawReply | undefined)[] {
  const { port, answered, deadline } = thread!;
  const { receiveMessageOnPort } = findNodeLoader()!("node:worker_threads");
  const replies: (RawReply | undefined)[] = [];
  let count = Atomics.load(answered, 0);
  const wanted = count + posts.length;
  posts.forEach((post, index) => port.postMessage({ ...post, index }));
  while (
    count < wanted &&
    Atomics.wait(answered, 0, count, deadline - readStopwatch()) !== "timed-out"
  )
    count = Atomics.load(answered, 0);
  for (let received; (received = receiveMessageOnPort(port));) {
    const { index, reply } = received.message as { index: number; reply?: RawReply };
    replies[index] = reply;
  }
  return replies;
}
