// How a request gets to a backend: with `node:http` on Node.js, which is faster and takes certificates, and else with `fetch`.
import type { ClientRequest, IncomingMessage } from "node:http";

export type Bytes = Uint8Array<ArrayBuffer>;

/** The contents of the files that the standard variables name. */
export type Certificates = Partial<Record<"ca" | "cert" | "key", string>>;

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

/** A request under way. */
export interface Posting {
  reply: Promise<RawReply>;
  abort(): void;
  /** Whether the operating system has all of it, and so will deliver it even after an exit. */
  isWritten?(): boolean;
}

/** How much of an answer is read. */
export const MAX_ANSWER: number = 1 << 16;

/** How Node.js itself loads its modules. Bun, Deno and Workers imitate some of them, but have no such list. */
export function findNodeLoader(): typeof process.getBuiltinModule | undefined {
  const host = globalThis.process as (NodeJS.Process & { moduleLoadList?: string[] }) | undefined;
  try {
    return host?.moduleLoadList?.length && host.getBuiltinModule?.("node:fs")
      ? host.getBuiltinModule
      : undefined;
  } catch {
    // An edge runtime's `process` has the members, and they throw.
  }
}

/** Whether the program has put a `fetch` of its own in place of Node's, whose source names the library behind it. */
const hasOwnFetch = (): boolean => !!globalThis.fetch && !String(fetch).includes("deps/undici");

/** Whether the program has given `fetch` a proxy or a mock, which our requests should not go past. */
export function hasOwnDispatcher(): boolean {
  const dispatcher = (globalThis as Record<symbol, object | undefined>)[
    Symbol.for("undici.globalDispatcher.1")
  ];
  return /Proxy|Mock/.test(dispatcher?.constructor?.name ?? "");
}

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

function postWithFetch({ url, headers, body }: Post): Posting {
  const controller = new AbortController();
  async function send(): Promise<RawReply> {
    const response = await fetch(url, {
      method: "POST",
      headers,
      body,
      signal: controller.signal,
      redirect: "manual",
    });
    const all: RawReply["headers"] = {};
    response.headers.forEach((value, name) => (all[name] = value));
    return { status: response.status, headers: all, body: await readStart(response.body) };
  }
  return { reply: send(), abort: () => controller.abort() };
}

function postWithNode(
  load: typeof process.getBuiltinModule,
  { url, headers, body, certificates }: Post,
): Posting {
  let request: ClientRequest | undefined;
  const reply = new Promise<RawReply>((resolve, reject) => {
    function onResponse(response: IncomingMessage): void {
      const chunks: Buffer[] = [];
      let size = 0;
      // From here on the status says enough, whatever becomes of the rest.
      request!.off("error", reject).on("error", () => {});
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
    const http = url.startsWith("https:") ? load("node:https") : load("node:http");
    request = http.request(url, { method: "POST", headers, ...certificates }, onResponse);
    // Only a flush keeps the process alive.
    request
      .on("error", reject)
      .on("socket", (socket) => socket.unref?.())
      .end(body);
  });
  return {
    reply,
    abort: () => request?.destroy(new Error("aborted")),
    isWritten: () => !!request?.writableFinished && !request.destroyed,
  };
}

export function post(request: Post): Posting {
  const load = (request.certificates || !(hasOwnFetch() || hasOwnDispatcher())) && findNodeLoader();
  return load ? postWithNode(load, request) : postWithFetch(request);
}

export async function gzip(bytes: Bytes): Promise<Bytes> {
  const load = findNodeLoader();
  if (load) return load("node:util").promisify(load("node:zlib").gzip)(bytes);
  const compressed = new Response(bytes).body!.pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(compressed).arrayBuffer());
}
