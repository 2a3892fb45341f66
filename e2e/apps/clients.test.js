import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import axios from "axios";
import fc from "fast-check";
import got from "got";
import { inspect } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../test-support/server.js";

/** Starts a writer with every format and output. `drain()` gives what each has got since. */
function startAll(options) {
  const texts = { text: "", json: "", pretty: "", custom: "", record: "" };
  const lineOutputs = Object.entries({
    text: "text",
    json: "json",
    pretty: "pretty",
    custom: JSON.stringify,
  }).map(([name, format]) => ({
    format,
    destination: { write: (line) => (texts[name] += line) },
  }));
  const outputs = [...lineOutputs, (record) => (texts.record += inspect(record, { depth: null }))];
  const writer = logNode({ outputs, ...options });
  onTestFinished(() => writer.close());
  return () => {
    const drained = { ...texts };
    for (const name in texts) texts[name] = "";
    return drained;
  };
}

const refuse = (reply) =>
  serve((_, response) =>
    response.writeHead(422, { "content-type": "application/json" }).end(reply),
  );
const failureOf = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );
const POSTS = {
  axios: (url, json) => axios.post(url, json, { proxy: false }),
  got: (url, json) => got.post(url, { json }),
};

test.each(Object.keys(POSTS))(
  "a failed %s call shows what was asked and answered, in a few kB",
  async (name) => {
    const url = await refuse(JSON.stringify({ error: "no such order", rows: "x".repeat(1e5) }));
    const drain = startAll();
    log.error(
      "failed",
      await failureOf(POSTS[name](`${url}/orders?id=1`, { rows: "y".repeat(1e5) })),
    );
    const texts = drain();
    expect(JSON.parse(texts.json).err.http).toEqual({
      method: "POST",
      url: `${url}/orders`,
      status: 422,
      reply: expect.stringMatching(/^{"error":"no such order".*\[Truncated]$/),
    });
    for (const text of Object.values(texts)) {
      expect(text).toMatch(/POST[^]*\/orders[^]*422[^]*no such order/);
      expect(text.length).toBeLessThan(6000);
    }
  },
);

test("a failed fetch shows its response, or why there was none", async () => {
  const url = await refuse("");
  const hangUp = await serve(({ socket }) => socket.destroy());
  const drain = startAll();
  log.error("failed", new Error("refused", { cause: await fetch(`${url}/orders?id=1`) }));
  for (const text of Object.values(drain()))
    expect(text).toContain(`[Response: ${url}/orders 422]`);
  log.error("failed", await failureOf(fetch(hangUp)));
  for (const text of Object.values(drain()))
    expect(text).toMatch(/fetch failed[^]*(UND_ERR_SOCKET|ECONNRESET)/);
});

test("a password is in no format and no output, whatever carries it", async () => {
  let reply = "";
  let received;
  const url = await serve(
    (request, response) => ((received = request), response.writeHead(400).end(reply)),
  );
  const withCredentials = (password) => Object.assign(new URL(url), { username: "u", password });
  const query = (password) => new URLSearchParams({ a: "1", password });
  const carriers = [
    (password) => failureOf(POSTS.axios(url, { password })),
    (password) => failureOf(axios.post(url, query(password), { proxy: false })),
    (password) =>
      failureOf(
        axios.get(`/?${query(password)}`, {
          baseURL: url,
          params: { password },
          auth: { username: "u", password },
          proxy: false,
        }),
      ),
    (password) =>
      failureOf(
        axios.post(url, Buffer.from(JSON.stringify({ password })), {
          proxy: false,
          responseType: "arraybuffer",
        }),
      ),
    (password) =>
      failureOf(
        got.post(url, { username: "u", password, form: { password }, searchParams: { password } }),
      ),
    (password) => failureOf(POSTS.got(url, { user: { password } })),
    (password) => failureOf(fetch(withCredentials(password))),
    (password) => fetch(`${url}/?${query(password)}`),
    (password) =>
      fetch(`${url}/?${query(password)}`, { headers: { cookie: encodeURI(password) } }).then(
        () => received,
      ),
    (password) => new Request(`${url}/?${query(password)}`),
    withCredentials,
    (password) => withCredentials(password).href,
    (password) => new URL(`/?${query(password)}`, url),
    (password) => JSON.stringify({ body: JSON.stringify({ password }) }),
    (password) => new Error(`Cannot GET /?${query(password)}`),
  ];
  const drain = startAll({ redact: ["password"], history: 1 });
  const noise = fc.string({ maxLength: 4, unit: fc.constantFrom(..."aé\"'\\ &=@:/#?;,}") });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...carriers), noise, async (carry, middle) => {
      const password = `HUNTER${middle}SECRET`;
      reply = JSON.stringify({ password });
      const value = await carry(password);
      for (const format of ["%s", "%o", "%O", "%j", "m"]) log.error(format, value);
      log.debug("kept", { deep: [{ value }] });
      log.with({ value }).error(value);
      for (const text of Object.values(drain())) {
        expect(text).not.toBe("");
        // The last is how `u:HUNTER` starts in Base64.
        expect(text).not.toMatch(/HUNTER|SECRET|dTpIVU5U/);
      }
    }),
    { numRuns: 200 },
  );
});
