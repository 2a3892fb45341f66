// What the rules find within a text, and what they leave of it.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import getMasterWriter from "@emitlog/log/lib/get-master-writer";
import { cardNumbers, commonSecrets, emails, keepLast } from "@emitlog/log/redact";
import fc from "fast-check";
import { createHash } from "node:crypto";
import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { memory, start, startJson } from "./start.js";

const ALL = [...commonSecrets, cardNumbers, emails];
const hash = (value) => createHash("sha256").update(value).digest("hex").slice(0, 8);

/** Gives a function that makes a call under `redact`, and returns its JSON record and its text line. */
function startBoth(redact, options) {
  const destination = memory();
  const outputs = ["json", "text"].map((format) => ({ format, destination }));
  const writer = logNode({ redact, outputs, replace: true, ...options });
  onTestFinished(() => writer.close());
  return (...tokens) => {
    log.notice(...tokens);
    const [json, ...text] = destination.lines.splice(0);
    return [JSON.parse(json), text.join("\n").slice(2)];
  };
}

function showText(redact, text) {
  const [{ msg, field }] = startBoth(redact)("%s", text, { field: text });
  expect(field).toBe(msg);
  return msg;
}

const showValue = (value) => startBoth(ALL)("m", { value })[0].value;

describe("rules that meet", () => {
  const URL = "postgres://app:S3cr$t!x9@db.example.com/shop";

  test.each([
    [[...commonSecrets, emails], URL, "postgres://app:[redacted]/shop"],
    [[...commonSecrets, { match: emails, mask: hash }], URL, "postgres://app:[redacted]/shop"],
    [["token", /token/], "token=abc", "[redacted]=[redacted]"],
    [[/ab/, /bc/], "abc d", "[redacted] d"],
    [["a", "pin"], 'a=1,pin="2 3" b', 'a=[redacted]"[redacted]" b'],
    [
      ["token", { match: cardNumbers, mask: keepLast(4) }],
      "token=4242424242424242",
      "token=[redacted]",
    ],
    [[{ match: "to", mask: keepLast(4) }, emails], "to=ada@shop.example", "to=[redacted]"],
    [
      ["user", emails].map((match) => ({ match, mask: hash })),
      "user=a@b.cd",
      `user=${hash("a@b.cd")}`,
    ],
  ])("%# hides all that each of them does, in either order", (rules, text, expected) => {
    for (const redact of [rules, [...rules].reverse()])
      expect(showText(redact, text)).toBe(expected);
  });

  test("an argument's mask takes no evidence from the rest of its message", () => {
    const call = startBoth([...commonSecrets, emails]);
    const [{ msg }, text] = call("postgres://%s/%s", "app:S3cr$t!x9@db.example.com", "shop");
    expect([msg, text]).toEqual(Array(2).fill("postgres://app:[redacted]/shop"));
  });

  test.each([
    [["key: '%s' ok", "a\nb"], "key: '[redacted]' ok"],
    [["sent Bearer %s ok", "a\nb"], "sent [redacted] ok"],
    [["pg://app:%.40s", "S3cr$t!x9@db.example.com/shop"], "pg://app:[redacted]/shop"],
    [["key=%.4s %.2s %s", "abcdef", "x".repeat(1e5), "ok"], "key=[redacted] xx ok"],
    [["key=%j ok", { a: "b c" }], "key=[redacted] ok"],
    [["%s %s ok", ...Array(2).fill(`key=${"a".repeat(9000)}`)], "key=[redacted] key=[redacted] ok"],
  ])("a secret that runs through a message's parts is hidden whole: %#", (tokens, expected) => {
    const call = startBoth(["key", "password", emails, /Bearer \S+/], { limits: { bytes: 1024 } });
    const [{ msg }, text] = call(...tokens);
    expect([msg, text]).toEqual([expected, expected]);
  });

  test("what a mask shows of an argument cannot forge a line", () => {
    const call = startBoth([{ match: /\d{4}[^]+/, mask: keepLast(12) }]);
    for (const format of ["%d %s", "%j %s", "1234 %d %s"])
      expect(call(format, 1234, `${"a".repeat(20)}\n× fake\x1b[2m`)[1]).toBe(
        "****a\\n× fake\\x1B[2m",
      );
  });

  test("many secrets within one value leave the rest of the text", () => {
    expect(showText(["token"], `${"token=a,".repeat(100)} user=bob`)).toBe(
      "token=[redacted] user=bob",
    );
  });

  test("a message keeps its colours and its padding around a mask", () => {
    const destination = memory({ isTTY: true });
    start({ destination, redact: ["pin"], env: { TERM: "xterm" } });
    log.notice("pin=%s, %-16s|%d", "1", "pin=2", 3);
    expect(destination.lines[0]).toContain(
      "pin=\x1b[32m[redacted]\x1b[39m \x1b[32mpin=[redacted]  \x1b[39m",
    );
  });

  const POOL = [
    commonSecrets,
    "user",
    "name",
    "username",
    { match: "next", mask: keepLast(2) },
    { match: "to", mask: () => undefined },
    emails,
    { match: emails, mask: keepLast(3) },
    cardNumbers,
    { match: cardNumbers, mask: keepLast(4) },
    /Bearer \S+/,
    /token/,
    /["']\S\S/,
    /^\S+@/,
    { match: /[=:]\S{1,4}/, mask: keepLast(1) },
  ];
  // Each `#` becomes a letter that the text has only once, so the lines say which characters they show.
  const FRAGMENTS = [
    ...`= : , ; & ? @ / " ' \\" { } [ ] %3D %26 %3A # ## ###### .`.split(" "),
    ...[
      "password",
      "token",
      "user",
      "next",
      "to",
      "name",
      "api-key",
      "Cookie",
      "user[token]",
    ].flatMap((name) => [`${name}=`, `${name}: `, `"${name}":`, `${name}%3D`]),
    ...[" ", "\n", "' +\n '", "Bearer ", "-H ", "pg://#:", "##@##.##", "4242 4242 4242 4242"],
  ];

  test("adding a rule never shows a character that was hidden without it, in any order", async () => {
    const part = fc
      .array(fc.constantFrom(...FRAGMENTS), { maxLength: 7 })
      .map((all) => all.join(""));
    const rules = fc.shuffledSubarray(POOL, { minLength: 2 });
    const shownBy = async (redact, [literal, first, second]) => {
      const call = startBoth(redact.flat());
      const [whole, wholeText] = call("%s", literal + first + second);
      const [joined, joinedText] = call(`${literal.replaceAll("%", "%%")}%-3s%s`, first, second);
      await getMasterWriter().close();
      return [whole.msg, wholeText, joined.msg, joinedText];
    };
    const lettersOf = (line) => line.match(/[\u0400-\u04ff]/g) ?? [];
    let hiddenCount = 0;
    await fc.assert(
      fc.asyncProperty(fc.tuple(part, part, part), rules, fc.nat(), async (parts, more, index) => {
        let code = 0x400;
        const texts = parts.map((text) => text.replace(/#/g, () => String.fromCharCode(code++)));
        const before = await shownBy(more.toSpliced(index % more.length, 1), texts);
        const after = await shownBy(more, texts);
        for (const [way, line] of after.entries())
          expect(lettersOf(before[way])).toEqual(expect.arrayContaining(lettersOf(line)));
        expect((await shownBy(more.toReversed(), texts)).map(lettersOf)).toEqual(
          after.map(lettersOf),
        );
        hiddenCount += code - 0x400 - lettersOf(before[0]).length;
      }),
      { seed: 36, numRuns: 1000 },
    );
    expect(hiddenCount).toBeGreaterThan(200);
  });
});

describe("a value as util.inspect prints it", () => {
  const PEM = `-----BEGIN KEY-----\n${"HUNTER2".repeat(9)}\n${"HUNTER2".repeat(9)}\n-----END KEY-----\n`;
  const loop = { a: "HUNTER2" };
  loop.loop = loop;

  test.each(
    [
      PEM,
      `it's ${PEM} "HUNTER2"`,
      `'"\` HUNTER2`,
      31337,
      31337n,
      new Date(31337),
      Buffer.from("1337"),
      new Uint16Array([31337]),
      [31337, "]", "HUNTER2"],
      { a: "}", b: { c: "HUNTER2" } },
      new Map([["a", "HUNTER2"]]),
      new Set(["HUNTER2"]),
      Object.assign(Object.create(null), { a: "HUNTER2" }),
      new (class Key {
        text = PEM;
      })(),
      loop,
    ].map((value) => [value]),
  )("is masked, and what follows it stays: %#", (value) => {
    const call = startBoth(commonSecrets);
    const holders = [
      { privateKey: value, after: "seen" },
      { a: [{ "x-api-key": value, after: "seen" }] },
      new Map(Object.entries({ token: value, after: "seen" })),
    ];
    for (const holder of holders)
      for (const options of [{}, { compact: true }, { compact: false }, { colors: true }]) {
        const text = inspect(holder, { depth: 5, ...options });
        const [{ msg, json }, line] = call("%s", text, { json: JSON.stringify({ text }) });
        for (const shown of [msg, JSON.parse(json).text, line]) {
          expect(shown).toMatch(/\[redacted].*seen/s);
          expect(shown).not.toMatch(/HUNTER2|31\.?337|31 33/);
        }
      }
  });

  test("a mask gets the string that was printed", () => {
    const value = `it's\t"\`\x01\\${PEM}`;
    expect(showText([{ match: "key", mask: hash }], inspect({ key: value }))).toContain(
      hash(value),
    );
  });
});

describe.each(["X-Auth0-Token", "x-api-key", "api-key", "apikey", "DB_PASSWORD", "oauth2Token"])(
  "the name %s",
  (name) => {
    test.each(["9f86d081", "HUNTER2"])("hides %s wherever it stands", (secret) => {
      const shown = (value) => [
        { [name]: value },
        ["Host", "h", name, value],
        [[name, value]],
        [name, value],
        { name, value },
        { key: name, value },
        `${name}: ${value}`,
        `GET / HTTP/1.1\r\n${name}: ${value}\r\nHost: h`,
        `curl -H "${name}:${value}" -d x`,
        `curl --header '${name}: ${value}' -d x`,
        `/a?${name}=${value}&b`,
        JSON.stringify({ [name]: value }),
        inspect({ [name]: value }),
      ];
      expect(showValue(shown(secret))).toEqual(shown("[redacted]"));
    });
  },
);

test.each([
  { name: "DB_PASSWORD", value: "HUNTER2" },
  Object.assign(new Error("no"), { key: "password", value: "HUNTER2" }),
])("a call's own name and value are masked in each format: %#", (argument) => {
  for (const shown of startBoth(commonSecrets)("m", argument))
    expect(inspect(shown)).toMatch(/value: \\?'\[redacted]/);
});

test.each([
  ["X-Api-Key:12345", "X-Api-Key:[redacted]"],
  ["sent api-key:9f86d081", "sent api-key:[redacted]"],
  ["sent api-key: abcdef", "sent api-key: [redacted]"],
  ["api-key: 9f86d081 was refused", "api-key: [redacted]"],
  ["access-token: Bearer abc", "access-token: [redacted]"],
  ["Host: h\ndb-password: correct horse", "Host: h\ndb-password: [redacted]"],
  ["headers.authorization: signed", "headers.authorization: [redacted]"],
  ["password: S3cr$t!x9, next", "password: [redacted], next"],
  ["{ a: 1, X-Api-Key: 9f/86== }", "{ a: 1, X-Api-Key: [redacted]"],
  [
    ["api-key", 31337],
    ["api-key", "[redacted]"],
  ],
  [
    ["Api-Key", "abcdef"],
    ["Api-Key", "[redacted]"],
  ],
  [
    ["x-api-key", "top-secret"],
    ["x-api-key", "[redacted]"],
  ],
  [[["api-key", "abcdef"]], [["api-key", "[redacted]"]]],
  [
    ["api-key", "swordfish"],
    ["api-key", "[redacted]"],
  ],
  [
    ["x-api-key", "x_9f86"],
    ["x-api-key", "[redacted]"],
  ],
  ["Db-Token: Token abcdefghijkl", "Db-Token: [redacted]"],
  [
    "//password: 'a' headers/x-api-key: abc",
    "//password: '[redacted]' headers/x-api-key: [redacted]",
  ],
  ["a/authorization: Bearer abc", "a/authorization: [redacted]"],
  ["{ x-api-key: null-abc }", "{ x-api-key: [redacted]"],
  ['{"token":12:30}', '{"token":"[redacted]"}'],
  ['PRIVATE_KEY="a\nb" c', 'PRIVATE_KEY="[redacted]" c'],
  [inspect([JSON.stringify({ token: 'a"b' })]), `[ '{"token":"[redacted]"}' ]`],
  ["card:4242424242424242,12", "card:[redacted],12"],
  ["-4242424242424242.", "-[redacted]."],
  ["7 4242 - 4242 - 4242 - 4242 12-30", "7 [redacted] 12-30"],
  ["42 42 42 42 42 42 42 42", "[redacted]"],
  ["a\\n4242424242424242\\n", "a\\n[redacted]\\n"],
  ["card%3D4242424242424242%26", "card%3D[redacted]%26"],
  ["卡号4242424242424242", "卡号[redacted]"],
  ["exports/ada@shop.example.png", "exports/[redacted]"],
])("what may be a secret stays hidden: %j", (value, expected) => {
  expect(showValue(value)).toEqual(expected);
});

test.each(
  [
    "POST /reset-password: 200 in 3ms",
    "GET /oauth/authorization: 302",
    "job reset-password: done in 3ms",
    "reset-password: 200 OK",
    "auth: user42 signed in, pass: 12, fail: 0",
    "pwd: /home/ada/project2024",
    "connecting to auth-token:8080 and redis://auth:6379",
    "arn:aws:secretsmanager:eu-west-1:123456789012:secret:prod-a1b2c3d4",
    "{ authorization: undefined, 'x-api-key': null, a: 1 }",
    "7211db13-e5e6-4006-9851-59573cc86d09",
    "ord_4242424242424242 4242424242424242f id-4242424242424242 4242424242424242-1",
    "0.4242424242424242 4242424242424242.5",
    "20261224103019_add_users.sql 20261224103019",
    "img/logo@2x.png pay@app.bundle.js:1:2 tool@1.0.0-beta.rc tool@1.2.3.tgz",
    { jobs: ["reset-password", "send-welcome"] },
    ["reset-password", "cleanup"],
    ["id", "email", "password", "created_at"],
    ["Content-Type", "Accept", "Authorization", "X-Request-Id"],
    ["/reset-password", "/login"],
    { name: "Forgot password", value: 12 },
  ].map((value) => [value]),
)("what is no secret stays: %j", (value) => {
  expect(showValue(value)).toEqual(value);
});

test("ordinary text comes through all of our rules unchanged", () => {
  const of = (characters, length) =>
    fc.string({ unit: fc.constantFrom(...characters), minLength: length, maxLength: length });
  const [DIGITS, LOWER] = ["0123456789", "abcdefghijklmnopqrstuvwxyz"];
  // Mostly digits, as those are the ids that pass for cards. The last letter keeps one from being a bare number.
  const hex = (length) => of(`${DIGITS.repeat(9)}abcdef`, length);
  const fill = (text, ...parts) =>
    fc.tuple(...parts).map((all) => text.replace(/\$(\d)/g, (_, at) => all[at]));
  const list = (item, separator) =>
    fc.array(item, { minLength: 1, maxLength: 6 }).map((all) => all.join(separator));
  const word = fc.constantFrom(
    ..."users orders auth token password cookie reset-password refresh-token rotate-secret sendWelcome created_at v2".split(
      " ",
    ),
  );
  const count = fc.nat(999);
  const date = fc.date({ min: new Date(1e12), max: new Date(1.9e12), noInvalidDate: true });
  const id = fc.oneof(
    fc.uuid(),
    fill("$0-$1-$2-$3-$4", ...[8, 4, 4, 4, 12].map(hex)),
    fill("00-$0a-$1b-01", hex(31), hex(15)),
    ...[15, 23, 39, 63].map((length) => fill("$0f", hex(length))),
    fc.ulid().filter((ulid) => /\D/.test(ulid)),
    fill("$0_$1", fc.constantFrom("cus", "req"), of(DIGITS, 16)),
    fill("1$0", of(DIGITS, 18)),
    of(`${LOWER}${LOWER.toUpperCase()}${DIGITS}_-`, 21),
    fc.ipV4(),
    fc.ipV6(),
  );
  const number = fc.oneof(
    fc.integer(),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }),
    date.map(Number),
    date.map((at) => at.toISOString()),
    date.map((at) => at.toISOString().replace(/\D/g, "").slice(0, 14)),
  );
  const path = fill("/$0", list(fc.oneof(word, id), "/"));
  const text = fc.oneof(
    id,
    path,
    list(fc.oneof(id, number), ", "),
    fc.array(count, { minLength: 20, maxLength: 40 }).map((all) => all.join(" ")),
    fill("POST $0: $1 in $2ms", path, count, count),
    fill("https://shop.example:8443$0?page=$1&id=$2", path, count, id),
    fill("C:\\app\\$0.js", list(word, "\\")),
    fill(
      "job $0: done in $1ms",
      word.filter((name) => name !== "cookie"),
      count,
    ),
    fill(
      "SELECT $0::text FROM $1 WHERE $2 = ? AND id = '$3' LIMIT $4",
      list(word, ", "),
      word,
      word,
      id,
      count,
    ),
    fill("Error: no\n    at $0 (file://$1.js:$2:$2)\n    at $1:$2:$2", word, path, count),
    fill("$0@https://shop.example$1.js:$2:$2\n$0@app.js:$2:$2", word, path, count),
    fill("at /app/node_modules/.pnpm/@scope+$0@1.$1.0/$0.js:$1:7", word, count),
    list(word, ", "),
  );
  const names = fc.array(
    word.filter((name) => name !== "cookie"),
    { maxLength: 6 },
  );
  const { last } = startJson({ redact: ALL });
  fc.assert(
    fc.property(text, names, (text, names) => {
      log.notice("%s", text, { text, names });
      expect(last()).toEqual({ level: "notice", msg: text, text, names });
    }),
    { seed: 36, numRuns: 5000 },
  );
});

describe.each([
  ["no transform", undefined],
  ["a transform", (record) => record],
])("with %s, a rule's own mask", (_, transform) => {
  const reverse = (value) => [...value].reverse().join("");

  test("runs on a value that equals an earlier result of it, in the same record too", () => {
    const call = startBoth(
      ["pin", /X\dX\dX/].map((match) => ({ match, mask: reverse })),
      { transform },
    );
    for (const [first, second] of [
      ["12", "21"],
      ["21", "12"],
    ]) {
      const tokens = (a, b) => [
        `pin=${a} %s X${[...a].join("X")}X`,
        `pin=${b}`,
        { pin: a, in: { pin: b }, url: `?pin=${b}` },
      ];
      const [{ msg, ...fields }, text] = call(...tokens(first, second));
      const [format, argument, shown] = tokens(second, first);
      expect([msg, fields]).toMatchObject([format.replace("%s", argument), shown]);
      expect(text).toBe(`${msg} ${inspect(shown)}`);
    }
  });

  test("may give a number or an object, which text shows as JSON does", () => {
    const redact = [
      { match: "pin", mask: (pin) => pin.length },
      { match: "user", mask: ({ id }) => ({ id }) },
    ];
    const [, text] = startBoth(redact, { transform })("m", {
      pin: "1234",
      user: { id: 7, name: "Ada" },
    });
    expect(text).toBe("m { pin: 4, user: { id: 7 } }");
    const call = startBoth(redact, { transform });
    expect(call('%j "pin":%j', { user: { id: 7 } }, { a: 1 })[0].msg).toBe(
      '{"user":{"id":7}} "pin":"7"',
    );
  });

  test("runs once on a call's own name and value", () => {
    const call = startBoth([{ match: "pin", mask: hash }], { transform });
    expect(call("m", { name: "pin", value: "12" })[0].value).toBe(hash("12"));
  });

  test("runs once on a message that came from a field, or that is padded", () => {
    const call = startBoth([{ match: "pin", mask: hash }], { transform });
    for (const tokens of [[{ msg: "pin=12" }], [{ message: "pin=12" }], ["pin=%-8s", "12"]])
      expect(call(...tokens)[0].msg).toBe(`pin=${hash("12")}`);
  });
});

// A search that takes quadratic time would need many minutes for each of these.
test.each([
  ...["4", "4 ", "4-", "4242 ", "a", "a.", "a@", "a@b.", "a:", "cookie:", "':", " ", "\\"],
  ...["token: ['", "token=", "token=a,", '"token":{', "{token: 'a' + ", "{token: ", "a=%3D"],
  ...['name="token"\r\n\r\n', '"token":"\n', "token: '\\\\'a", "{token: [] x", "token={'"],
  `token={{${"\\".repeat(16)}"\n`,
])("a million of %j hold up no call", (unit) => {
  const { last } = startJson({ redact: ALL });
  log.notice("%s:", unit.repeat(1e6 / unit.length));
  expect(last().msg).toBeTruthy();
});

test("a part of a form with many secret names holds up no call", () => {
  const names = Array.from({ length: 50_000 }, (_, index) => `${index}token`).join(".");
  const { last } = startJson({ redact: ALL });
  log.notice("%s", `name="${names}"\r\n\r\n${"\r".repeat(4e5)}`);
  expect(last().msg).toMatch(/\n\[redacted]$/);
});
