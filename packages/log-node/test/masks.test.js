import log from "@emitlog/log";
import { cardNumbers, commonSecrets, emails, keepLast } from "@emitlog/log/redact";
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { jsonLines, run, withLog } from "../../../test-support/subprocess.js";
import { start, startJson } from "./start.js";

const hash = (value) => createHash("sha256").update(value).digest("hex").slice(0, 8);

function showText(redact, text) {
  const { last } = startJson({ redact });
  log.notice("%s", text);
  return last().msg;
}

test("a mask gives one result for a field, a path, a message, a stack and each syntax in a string", () => {
  const redact = ["user", "order.buyer", emails].map((match) => ({ match, mask: hash }));
  const { lines } = startJson({
    redact,
    transform: (record) => ({ ...record, message: `${record.message}!` }),
  });
  const [name, shown] = ['a"b c', hash('a"b c')];
  const strings = {
    json: JSON.stringify({ user: name }),
    query: `?user=${encodeURIComponent(name)}`,
  };
  log.notice(
    "to %s",
    "ada@shop.example",
    { user: name, order: { buyer: name }, ...strings },
    new Error('{"user":"ada"}'),
  );
  expect(JSON.parse(lines[0])).toMatchObject({
    msg: `to ${hash("ada@shop.example")}!`,
    user: shown,
    order: { buyer: shown },
    json: `{"user":"${shown}"}`,
    query: `?user=${shown}`,
    err: { message: `{"user":"${hash("ada")}"}`, stack: expect.stringContaining(hash("ada")) },
  });
});

test.each(["text", "pretty", "json", "logfmt", "gcp"])(
  "in %s, the last rule that fits counts, and undefined leaves the key out",
  (format) => {
    const redact = [
      ...commonSecrets,
      { match: "apiKey", mask: keepLast(4) },
      { match: "gone", mask: () => undefined },
    ];
    const { lines } = start({ format, redact });
    log.notice("m", {
      apiKey: "hunter2-1234",
      token: "hunter2",
      deep: { gone: "hunter2", kept: 1 },
    });
    expect(lines.join()).toMatch(/\*{4}1234.*\[redacted].*kept/);
    expect(lines.join()).not.toMatch(/hunter2|gone/);
  },
);

test.each([
  (value) => {
    throw new Error(value);
  },
  (value) => Promise.reject(new Error(value)),
])("a mask that fails hides the value, and no report shows it: %#", (mask) => {
  const { last, reports } = startJson({ redact: [{ match: "pin", mask }] });
  log.notice("pin=1234", { pin: "1234" });
  expect([last(), reports]).toMatchObject([{ msg: "pin=[redacted]", pin: "[redacted]" }, []]);
});

test("in a worker, a rule whose mask cannot cross still hides its values", async () => {
  const inner =
    'require("@emitlog/log-node/register"); require("@emitlog/log").notice("4242 4242 4242 4242", { pin: "12345678" })';
  const { stderr } = await run(
    withLog(`const { keepLast, cardNumbers } = require("@emitlog/log/redact");
    logNode({ format: "json", redact: [{ match: "pin", mask: keepLast(2) }, cardNumbers] });
    new (require("node:worker_threads").Worker)(${JSON.stringify(inner)}, { eval: true });`),
  );
  expect(jsonLines(stderr)).toMatchObject([
    { msg: expect.stringContaining("masks") },
    { msg: "[redacted]", pin: "[redacted]" },
  ]);
});

test("keepLast shows no more than half", () => {
  expect(["12345678", "1234567", 12345678, { a: 1 }].map(keepLast(4))).toEqual([
    "****5678",
    "[redacted]",
    "****5678",
    "[redacted]",
  ]);
  expect(() => keepLast(0)).toThrow(TypeError);
});

test.each([
  ["paid by 4242 4242 4242 4242.", "paid by [redacted]."],
  ["2026 4242-4242-4242-4242 123", "2026 [redacted] 123"],
  ["amex 378282246310005", "amex [redacted]"],
  ["order 4242424242424241 at 1767323045678", "order 4242424242424241 at 1767323045678"],
  ["to ada.l+x@mail.shop.example, zoë@żółć.example", "to [redacted], [redacted]"],
  ["/a?to=ada%40shop.example&n=1", "/a?to=[redacted]&n=1"],
  ["at node_modules/pino@10.4.0/a.js", "at node_modules/pino@10.4.0/a.js"],
])("cardNumbers and emails in %j", (text, expected) => {
  expect(showText([cardNumbers, emails], text)).toBe(expected);
});

test("cardNumbers takes a mask too", () => {
  expect(
    showText(
      [{ match: cardNumbers, mask: keepLast(4) }],
      "4242 4242 4242 4242 or 4242424242424241",
    ),
  ).toBe("****4242 or 4242424242424241");
});

test.each([
  ["curl -H 'Authorization: Bearer abc' -d x", "curl -H 'Authorization: [redacted]' -d x"],
  ['curl -H "token:abc" -d x', 'curl -H "token:[redacted]" -d x'],
  ["> X-Api-Key: abc\n> Host: h", "> X-Api-Key: [redacted]\n> Host: h"],
  ["{ authorization: 'abc', a: 'b' }", "{ authorization: '[redacted]', a: 'b' }"],
  ["auth: signed in, invalid token: expired", "auth: signed in, invalid token: expired"],
])("a header in %j", (text, expected) => {
  expect(showText(commonSecrets, text)).toBe(expected);
});

test.each([
  [(record) => void delete record.fields.message, undefined],
  [(record) => void (record.fields.message = "changed"), "changed"],
  [(record) => ({ ...record, message: "own", fields: {} }), "own"],
])(
  "a message that came from a field follows what transform does to it: %#",
  (transform, expected) => {
    const { lines } = startJson({ transform });
    log.notice({ message: "private" });
    expect(JSON.parse(lines[0]).msg || undefined).toBe(expected);
    expect(lines[0]).not.toContain("private");
  },
);
