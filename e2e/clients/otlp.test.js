import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { run, runNode, withLog } from "../../test-support/subprocess.js";
import { APPS, decodeOtlp } from "./helpers.js";

test.each(["http/protobuf", "http/json"])(
  "in %s, otlp sends the data that the SDK does",
  async (protocol) => {
    const received = {};
    const url = await serve(async (request, response) => {
      received[request.url] = decodeOtlp(await buffer(request), request.headers["content-type"]);
      response.end();
    });
    expect(await runNode(["both-exporters.js", url, protocol], { cwd: APPS })).toMatchObject({
      stderr: "",
      code: 0,
    });

    const [{ scopeLogs }] = received["/ours"].resourceLogs;
    expect(scopeLogs.map(({ logRecords }) => logRecords.length)).toEqual([4, 7]);
    expect(scopeLogs[1].logRecords.filter(({ traceId }) => traceId)).toMatchObject([{ flags: 1 }]);
    expect(received["/ours"]).toEqual(received["/sdk"]);
  },
);

test("protobuf's decoders take a value at the writer's depth limit", async () => {
  let body;
  const url = await serve(async (request, response) =>
    response.end(void (body = await buffer(request))),
  );
  await run(
    withLog(`logNode({ outputs: [require("@emitlog/log/otlp").otlp({ url: "${url}" })] });
    let value = "innermost";
    for (let depth = 0; depth < 200; depth++) value = { inner: value };
    log.notice("m", { value });`),
    { cwd: APPS },
  );
  // Each of these is a message of its own, and the decoders of Go, Java and C++ take 100 in each other.
  const depthOf = (value) =>
    typeof value === "object"
      ? Math.max(0, ...Object.values(value).map(depthOf)) + Number(!Array.isArray(value))
      : 0;
  const depth = depthOf(decodeOtlp(body));
  expect(depth).toBeGreaterThan(90);
  expect(depth).toBeLessThanOrEqual(100);
});
