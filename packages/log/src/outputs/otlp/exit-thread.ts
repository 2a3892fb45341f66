// Within an `exit` listener, this thread's event loop never runs again. Another thread makes the requests while this one waits.
import type { MessagePort } from "node:worker_threads";
import { findNodeLoader } from "./route.ts";
import type { OnResult, Post, Posting, RawReply } from "./transport.ts";

// It is a string, so that no bundler has to find a file or can rewrite it.
const SOURCE = `
const port = require("node:worker_threads").workerData;
port.on("message", ({ id, url, headers, body, certificates }) => {
  let isOut = false;
  require(url.startsWith("https:") ? "node:https" : "node:http")
    .request(url, { method: "POST", headers, ...certificates }, (response) => {
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk) > 16 && response.destroy());
      response.on("close", () => port.postMessage({ id, status: response.statusCode, headers: { ...response.headers }, body: Buffer.concat(chunks) }));
    })
    .on("finish", () => (isOut = true))
    .on("error", ({ code, message }) => port.postMessage({ id, isOut, error: { code, message } }))
    .end(headers["content-encoding"] === "gzip" ? require("node:zlib").gzipSync(body) : body);
});`;

type Message = { id: number; isOut?: boolean } & (RawReply | { error: unknown });

/** It is `null` where threads are barred. */
let port: MessagePort | null | undefined;
const listeners = new Map<number, (message: Message) => void>();
let lastId = 0;

function startThread(): MessagePort | null {
  try {
    const { MessageChannel, Worker } = findNodeLoader()!("node:worker_threads");
    const { port1, port2 } = new MessageChannel();
    // With the program's own flags, it would run the program's preloads.
    const env = { ...process.env, NODE_OPTIONS: "" };
    const options = { eval: true, execArgv: [], env, stdout: true, stderr: true };
    new Worker(SOURCE, { ...options, workerData: port2, transferList: [port2] }).unref();
    return port1;
  } catch {
    return null;
  }
}

export const canPostAtExit = (): boolean => !!(port === undefined ? (port = startThread()) : port);

export function postAtExit(post: Post, onResult: OnResult): Posting {
  const id = ++lastId;
  let isOut = true;
  listeners.set(id, (message) => {
    listeners.delete(id);
    isOut = message.isOut ?? true;
    onResult(message);
  });
  port!.postMessage({ ...post, id });
  return { abort: () => (listeners.delete(id), isOut) };
}

/** Hands on the answers that have come. */
export function pollExitThread(): void {
  const receive = port && findNodeLoader()!("node:worker_threads").receiveMessageOnPort;
  for (let received; (received = receive?.(port!));)
    listeners.get((received.message as Message).id)?.(received.message as Message);
}
