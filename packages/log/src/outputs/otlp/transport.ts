// How a request gets to a backend: with `node:http` on Node.js, which is faster and takes certificates, and else with `fetch`.
import type { ClientRequest, IncomingMessage } from "node:http";
import { pause } from "../../delivery/real-time.ts";
import { findNodeLoader, watchFetch } from "./route.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

/** The contents of the files that the standard variables name. */
export type Certificates = Partial<Record<"ca" | "cert" | "key", string>>;

/** A request. Its body is still to be gzipped, if its headers say so. */
export interface Post {
  url: string;
  headers: Record<string, string>;
  body: Bytes;
  certificates: Certificates | undefined;
}

export interface RawReply {
  status: number;
  headers: Record<string, string | undefined>;
  /** Its start. */
  body: Uint8Array;
}

export type OnResult = (result: RawReply | { error: unknown }) => void;

/** A request under way. */
export interface Posting {
  /** Stops it, so that it has no result. It says whether the backend may have got all of it, or may yet. */
  abort(): boolean;
}

/** How much of an answer is read. */
const MAX_ANSWER = 1 << 16;

async function readStart(body: ReadableStream<Uint8Array> | null): Promise<Uint8Array> {
  const start: number[] = [];
  try {
    const reader = body?.getReader();
    while (reader && start.length < MAX_ANSWER) {
      const { value } = await reader.read();
      if (!value) break;
      for (const byte of value.subarray(0, MAX_ANSWER)) start.push(byte);
    }
    await reader?.cancel();
  } catch {
    // The status says enough.
  }
  return Uint8Array.from(start);
}

/** The causes for which `fetch` has surely sent nothing. */
const NOT_CONNECTED = /REFUSED|NOTFOUND|EAI_|UNREACH|CONNECT_TIMEOUT|CERT|SIGNATURE/;

/** `isDirect` says that it goes past `fetch`, which only Node.js allows. */
export function post(request: Post, onResult: OnResult, isDirect: boolean): Posting {
  const { url, headers, certificates } = request;
  const load = findNodeLoader();
  let isAborted = false;
  let isOut = (): boolean => false;
  let stop = (): void => {};

  async function withFetch(body: Bytes): Promise<RawReply> {
    const controller = new AbortController();
    stop = () => controller.abort();
    isOut = () => true;
    const init = {
      method: "POST",
      headers,
      body,
      signal: controller.signal,
      redirect: "manual",
    } as const;
    try {
      const response = await (load ? watchFetch(url, init) : fetch(url, init));
      const all: RawReply["headers"] = {};
      response.headers.forEach((value, name) => (all[name] = value));
      return { status: response.status, headers: all, body: await readStart(response.body) };
    } catch (error) {
      isOut = () => !NOT_CONNECTED.test(Object(Object(error).cause ?? error).code);
      throw error;
    }
  }

  const withNode = (body: Bytes): Promise<RawReply> =>
    new Promise((resolve, reject) => {
      function onResponse(response: IncomingMessage): void {
        const chunks: Buffer[] = [];
        let size = 0;
        // From here on the status says enough, whatever becomes of the rest.
        sent.off("error", reject).on("error", () => {});
        response.on("data", (chunk: Buffer) => {
          chunks.push(chunk);
          if ((size += chunk.length) > MAX_ANSWER) response.destroy();
        });
        response.on("close", () =>
          resolve({
            status: response.statusCode!,
            headers: response.headers as RawReply["headers"],
            body: Buffer.concat(chunks),
          }),
        );
      }
      const http = url.startsWith("https:") ? load!("node:https") : load!("node:http");
      const sent: ClientRequest = http.request(
        url,
        { method: "POST", headers, ...certificates },
        onResponse,
      );
      stop = () => sent.destroy();
      // The operating system delivers what it has, even after an exit. The event comes a little after that.
      isOut = () => sent.writableFinished && !sent.destroyed;
      // Only a wait keeps the process alive.
      sent
        .on("finish", () => (isOut = () => true))
        .on("error", reject)
        .on("socket", (socket) => socket.unref?.())
        .end(body);
    });

  async function send(): Promise<RawReply | undefined> {
    const body = headers["content-encoding"] === "gzip" ? await gzip(request.body) : request.body;
    // `fetch` does not say when a request has left. It waits for the event loop, which an exit may never reach.
    if (load && !isDirect) await pause(0);
    return isAborted ? undefined : (isDirect ? withNode : withFetch)(body);
  }

  void send()
    .catch((error: unknown) => ({ error }))
    .then((result) => isAborted || onResult(result!));
  return {
    abort() {
      const result = isOut();
      isAborted = true;
      stop();
      return result;
    },
  };
}

async function gzip(bytes: Bytes): Promise<Bytes> {
  const load = findNodeLoader();
  if (load) return load("node:util").promisify(load("node:zlib").gzip)(bytes);
  const compressed = new Response(bytes).body!.pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(compressed).arrayBuffer());
}
