import log from "@emitlog/log";
import { commonSecrets } from "@emitlog/log/redact";
import { lazy } from "@emitlog/log/values";
import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { memory, start, startJson } from "./start.js";

const SECRET = "hunter2";

/** Starts a writer with every kind of output, and gives a function that empties them into text. */
function startAll(options) {
  const all = memory({ isTTY: true });
  const outputs = ["text", "json", "pretty"].map((format) => ({ format, destination: all }));
  outputs.push((record) => all.lines.push(inspect(record, { depth: null })));
  start({
    outputs,
    env: { TERM: "xterm", DEBUG_SHOW_HIDDEN: "1", DEBUG_GETTERS: "1" },
    ...options,
  });
  return () => all.lines.splice(0).join("\n");
}

test("a key is masked in a placeholder's argument, which stays as it was", () => {
  const { last } = startJson({ redact: ["password"] });
  const value = { users: [{ Password: "p" }] };
  log.info("login %O", value);
  expect(last().msg).toBe("login { users: [ { Password: '[redacted]' } ] }");
  expect(value).toEqual({ users: [{ Password: "p" }] });
});

test("a path matches from the root of the fields, of an argument or of the error", () => {
  const { last } = startJson({
    redact: ["card.number", "users.*.email", "err.config.key", "list[0]"],
  });
  const error = Object.assign(new Error("e"), { config: { key: 1 }, card: { number: 1 } });
  log.info(
    "%j",
    { card: { number: 1 } },
    { users: [{ email: 1, id: 2 }], deep: { card: { number: 3 } }, list: [1, 2] },
    error,
  );
  expect(last()).toMatchObject({
    msg: '{"card":{"number":"[redacted]"}}',
    users: [{ email: "[redacted]", id: 2 }],
    deep: { card: { number: 3 } },
    list: ["[redacted]", 2],
    err: { config: { key: "[redacted]" }, card: { number: "[redacted]" } },
  });
});

test("a pattern masks text, across a placeholder's edge and at a cut too", () => {
  const drain = startAll({ redact: [/token=\w+/y, /x*/, /hunter\d/], limits: { bytes: 1000 } });
  log.error("token=%s token=abc", "abc", { note: "token=abc" }, new Error("token=abc"));
  expect(drain()).not.toContain("abc");
  log.error("%.6s", SECRET);
  for (let length = 400; length < 1100; length += 3)
    log.error("m", "-".repeat(length) + SECRET, { a: "-".repeat(length) + SECRET });
  expect(drain()).not.toContain("hunt");
});

test("values with nothing to mask look as they do without redaction", () => {
  const { lines } = start({ redact: ["password"] });
  log.notice({ map: new Map([["a", 1n]]), at: new Date(0), none: undefined });
  expect(lines).toEqual([
    "i { map: Map(1) { 'a' => 1n }, at: 1970-01-01T00:00:00.000Z, none: undefined }",
  ]);
});

test("it runs after transform, whatever that does with the message", () => {
  const drain = startAll({
    redact: ["password"],
    transform: ({ message, fields, ...rest }) => ({
      ...rest,
      message: `${message}!`,
      fields: { password: SECRET, size: fields.password.length },
    }),
  });
  log.error("%o", { password: SECRET }, { password: SECRET });
  const output = drain();
  expect(output).toContain('"size":7');
  expect(output).not.toContain(SECRET);
});

const wrappers = [
  (inner) => ({ a: inner }),
  (inner) => [1, inner],
  (inner) => new Set([inner]),
  (inner) => new Map([["k", inner]]),
  (inner) => new Map([[inner, 1]]),
  (inner) => new Error("e", { cause: inner }),
  (inner) => new AggregateError([inner]),
  (inner) => Object.assign(Object.create(null), { inner }),
  (inner) =>
    new (class {
      held = inner;
    })(),
  (inner) => ({ toJSON: () => inner }),
  (inner) => ({ inner, toJSON: () => 1 }),
  (inner) => ({ [Symbol("s")]: inner }),
  (inner) => ({ [inspect.custom]: () => inner }),
  (inner) => Object.defineProperty({}, "hidden", { value: inner }),
  (inner) => Object.assign([], { inner }),
  (inner) => Object.assign(() => {}, { inner }),
  (inner) => Promise.resolve(inner),
  (inner) => ({
    get read() {
      return inner;
    },
  }),
  (inner) => lazy(() => inner),
  (inner) => new Proxy({ inner }, {}),
  (inner) => Object.assign(new Date(0), { inner }),
  (inner) => Object.assign(Object("boxed"), { inner }),
  (inner) => [inner].values(),
];
const holders = [
  (key) => ({ [key]: SECRET }),
  (key) => ({ [key]: { any: [SECRET] } }),
  (key) => new Map([[key, SECRET]]),
  (key) => new Headers({ [key]: SECRET }),
  (key) => new URLSearchParams({ [key]: SECRET }),
  (key) => Object.assign(new Error("e"), { [key]: SECRET }),
];

test("no format shows a masked value, however it is wrapped and logged", () => {
  const drain = startAll({ redact: ["password"], formatters: { h: (value) => inspect(value) } });
  fc.assert(
    fc.property(
      fc.constantFrom("password", "PASSWORD", "passWord"),
      fc.constantFrom(...holders),
      fc.array(fc.constantFrom(...wrappers), { maxLength: 3 }),
      (key, hold, wraps) => {
        const value = wraps.reduce((inner, wrap) => wrap(inner), hold(key));
        for (const format of ["%s", "%o", "%O", "%j", "%h", "m"]) log.error(format, value);
        log.with({ value }).error(value, "m", { value });
        const output = drain();
        expect(output).toContain('"level":"error"');
        expect(output).not.toContain(SECRET);
      },
    ),
    { numRuns: 600 },
  );
});

test.each([
  ["*token", { accessToken: 1, "X-Token": 1, token: 1 }, { tokenCount: 1 }],
  ["apiKey", { api_key: 1, "Api-Key": 1, APIKEY: 1 }, { apiKeys: 1 }],
  ["**.pin", { pin: 1, a: [{ pin: 1 }] }, { pins: 1 }],
  [
    "a.**.card.n*",
    { a: { card: { n: 1 }, b: [{ card: { card: { number: 1 } } }] } },
    { card: { n: 1 } },
  ],
  ['h["x.y"]', { h: { "x.y": 1 } }, { h: { x: { y: 1 } } }],
  ["h[`x.y`]", { h: { "x.y": 1 } }, { h: { x: { y: 1 } } }],
  ["h[ 'x' ]", { h: { x: 1 } }, { x: 1 }],
  ["~pin", { pin: 1, cardPin: 1, CARD_PIN: 1, "x-pin": 1 }, { spin: 1, SPIN: 1, pinned: 1 }],
  ["x.y", { "x.y": 1, x: { y: 1 } }, { y: 1 }],
  ["a.**", { a: { b: 1 } }, { b: 1 }],
  [
    commonSecrets,
    {
      password: 1,
      DB_PASSWORD: 1,
      refresh_token: 1,
      clientSecret: 1,
      "x-api-key": 1,
      Authorization: 1,
      "set-cookie": 1,
      privateKey: 1,
      DB_PASS: 1,
      smtpPass: 1,
      MYSQL_PWD: 1,
      auth: 1,
      "X-Amz-Signature": 1,
    },
    Object.fromEntries(
      "tokenCount maxTokens key passed author oauth bypass COMPASS signal design sig signature"
        .split(" ")
        .map((key) => [key, 1]),
    ),
  ],
])("the rule %s", (rule, masked, spared) => {
  const { last } = startJson({ redact: [rule].flat() });
  log.info("%j", masked);
  expect(last().msg).toBe(JSON.stringify(masked).replaceAll("1", '"[redacted]"'));
  log.info("m", spared);
  expect(last()).toMatchObject(spared);
});

test.each([
  "",
  ".",
  "a..b",
  "a.",
  ".a",
  "a[0",
  "a[]",
  "**token",
  "a, b",
  "{a,b}",
  "/pin/i",
  " ",
  "a.`b`",
  "a[`b]",
])("the rule %j is a TypeError", (rule) => {
  expect(() => start({ redact: [rule] })).toThrow(TypeError);
  expect(() => start({ redact: [rule] })).toThrow(`not ${JSON.stringify(rule)}`);
});

test.each([
  ['{"a":1,"password":"p\\"q","b":2}', '{"a":1,"password":"[redacted]","b":2}'],
  [
    '{ "Password" : {"x":["}"]}, "password": 12 }',
    '{ "Password" : "[redacted]", "password": "[redacted]" }',
  ],
  [
    '{"b":"{\\"password\\":\\"p\\\\\\\\\\",\\"c\\":1}"}',
    '{"b":"{\\"password\\":\\"[redacted]\\",\\"c\\":1}"}',
  ],
  ['bad JSON {"password":"cut\n    at f', 'bad JSON {"password":"[redacted]"\n    at f'],
  ["a=1&password=it's;p%20&b=2", "a=1&password=[redacted]&b=2"],
  ["GET /a?user%5Bpassword%5D=p#top failed", "GET /a?user%5Bpassword%5D=[redacted]#top failed"],
  [
    "Server=db;Password=p;Port=1 --password='a b' x",
    "Server=db;Password=[redacted];Port=1 --password='[redacted]' x",
  ],
  ["next=%2Fa%3Fpassword%3Dp&b=2", "next=%2Fa%3Fpassword%3D%5Bredacted%5D&b=2"],
  [
    "/a?next=%2fb%3Fpassword%3Dt%26x%3D%C2%9B%41(%ff",
    "/a?next=%2fb%3Fpassword%3D%5Bredacted%5D%26x%3D%C2%9B%41(%ff",
  ],
  [
    "a=%2Fb%3Fc%3Dd%253Fpassword%253Dp%2526e",
    "a=%2Fb%3Fc%3Dd%253Fpassword%253D%255Bredacted%255D%2526e",
  ],
  ['name="password"\r\n\r\np q\r\n--x', 'name="password"\r\n\r\n[redacted]\r\n--x'],
  [
    "to amqp://u:p@ss@mq/a@b, redis://:p/q@r",
    "to amqp://u:[redacted]@mq/a@b, redis://:[redacted]@r",
  ],
  [`Basic ${btoa("u:p")} auth`, "Basic [redacted] auth"],
  ...[
    'password: required, "password": missing',
    "http://h:80/@a passwords=2 password=",
    "Basic plan",
    '{"password":null,"u":"?password="}',
  ].map((text) => [text, text]),
])("a key rule within the string %j", (text, expected) => {
  const { last } = startJson({ redact: ["password"] });
  log.info("%s", text, { text });
  expect(last()).toMatchObject({ msg: expected, text: expected });
});

test("JSON in a string stays JSON, and loses only its secrets", () => {
  const { last } = startJson({ redact: ["password"] });
  const text = fc.string({ unit: fc.constantFrom(...'ab"\\{}[],: \n') });
  const value = fc.oneof(text, fc.integer(), fc.array(text), fc.dictionary(text, text));
  fc.assert(
    fc.property(value, value, fc.nat(2), fc.nat(2), (other, password, indent, wraps) => {
      const write = (secret) => {
        let json = JSON.stringify({ other, password: secret, after: other }, null, indent);
        for (let n = 0; n < wraps; n++) json = JSON.stringify({ json });
        return json;
      };
      log.info("m", { text: write(password) });
      expect(last().text).toBe(write("[redacted]"));
    }),
  );
});

test.each([
  "https://b.example/k?X-Amz-Expires=60&X-Amz-Signature=@",
  "https://b.example/k?sv=2024&sig=@&sp=r",
  "https://b.example/k?Expires=1&Signature=@",
  "stopping with sig=SIGTERM, MYSQL_PWD=@",
])("commonSecrets masks only the secret of %s", (text) => {
  const { last } = startJson({ redact: commonSecrets });
  log.info("%s", text.replace("@", SECRET));
  expect(last().msg).toBe(text.replace("@", "[redacted]"));
});
