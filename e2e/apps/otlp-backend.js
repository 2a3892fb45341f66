// A backend for `otlp` on 127.0.0.1, and programs that log to it.
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { serve } from "../../test-support/server.js";
import { collect, launch, withLog } from "../../test-support/subprocess.js";

export const JSON_TYPE = { "content-type": "application/json" };

/** `answer(response, n, size)` may answer the nth request itself. Otherwise its records are accepted. */
export function createBackend(answer = () => false) {
  const backend = { requests: [], accepted: [] };
  backend.handle = async (request, response) => {
    const bytes = await buffer(request);
    const body = request.headers["content-encoding"] ? gunzipSync(bytes) : bytes;
    const { url, headers } = request;
    const data =
      headers["content-type"] === JSON_TYPE["content-type"] && JSON.parse(body).resourceLogs[0];
    if (
      await answer(
        response,
        backend.requests.push({ url, headers, data, size: bytes.length, at: Date.now() }) - 1,
        bytes.length,
      )
    )
      return;
    if (data) backend.accepted.push(...data.scopeLogs.flatMap(({ logRecords }) => logRecords));
    response.end();
  };
  return backend;
}

export async function startBackend(answer, onFinished) {
  const backend = createBackend(answer);
  return Object.assign(backend, { url: await serve(backend.handle, onFinished) });
}

/** Starts a program that logs `count` records to `url`, and then runs `ending`. */
export function startProgram(
  url,
  { options = "", count = 3, ending = "", env, writer = "", flags = [] } = {},
) {
  const source = `const writer = logNode({ outputs: [require("@emitlog/log/otlp").otlp({ ${options} })], ${writer} });
    for (let n = 0; n < ${count}; n++) log.notice("%d", n);
    ${ending}`;
  const variables = {
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    ...env,
  };
  return launch(process.execPath, [...flags, "-e", withLog(source)], { env: variables });
}
export const send = (...args) => collect(startProgram(...args));

export const countLost = (stderr) =>
  [...stderr.matchAll(/lost (\d+) log/gi)].reduce((sum, [, count]) => sum + Number(count), 0);

/** The messages in a request. */
export const bodiesIn = ({ data }) =>
  data.scopeLogs.flatMap(({ logRecords }) => logRecords.map(({ body }) => body.stringValue));

/** By message, how many requests had it, whatever their answers were. */
export function timesSent({ requests }) {
  const times = new Map();
  for (const body of requests.flatMap(bodiesIn)) times.set(body, 1 + (times.get(body) ?? 0));
  return times;
}
