import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { runNode } from "../../test-support/subprocess.js";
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
