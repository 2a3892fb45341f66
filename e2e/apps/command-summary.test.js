// Who is hit and why: `--summary` and `--by`.
import { describe, expect, test } from "vitest";
import { INCIDENTS, judge, writeIncident } from "../../test-support/incidents.js";
import { emitlog, lines, shell } from "../../test-support/subprocess.js";

const at = (seconds) => new Date(Date.parse("2026-01-02T03:00:00Z") + 1000 * seconds).toISOString();

/** `count` lines, or lists of lines, that `make` gives the fields of. */
const write = (count, make) =>
  Array.from({ length: count }, (_, n) =>
    [make(n)]
      .flat()
      .map((fields) => `${JSON.stringify({ time: at(n), level: "info", msg: "m", ...fields })}\n`),
  )
    .flat()
    .join("");

const request = (fails, fields) => ({
  level: fails ? "error" : "info",
  method: "GET",
  route: "/a",
  status: fails ? 500 : 200,
  durationMs: 5,
  ...fields,
});

const ask = async (input, ...args) =>
  JSON.parse((await emitlog(["--format=json", ...args], input)).stdout);
const named = async (input) =>
  (await ask(input, "--summary")).suspects.map(({ condition }) => condition);
const problemsOf = async (...records) =>
  (
    await ask(
      write(records.length, (n) => ({ level: "error", ...records[n] })),
      "--summary",
    )
  ).problems;
const failing = (message, cause) => ({ msg: "failed", err: { name: "Error", message, cause } });

const TENANTS = ["amber", "birch", "cobalt", "dune", "ember"];
const tenantOf = (n) => TENANTS[n % 5];
const isCobaltDown = (n) => n % 15 === 2;

describe.concurrent("what the failures have in common", () => {
  test.for(Object.entries(INCIDENTS))("%s", async ([, incident]) => {
    for (const seed of [1, 2, 3]) {
      const { suspects } = await ask(writeIncident(incident, 3000, seed), "--summary");
      expect(judge(incident, suspects), `seed ${seed}`).toEqual({
        isMissed: false,
        isFalseAlarm: false,
      });
    }
  });

  test("may be two hosts out of three", async () => {
    const input = write(900, (n) => request(n % 3 > 0 && n % 10 < 4, { host: "abc"[n % 3] }));
    expect((await named(input)).sort()).toEqual(["host=b", "host=c"]);
  });

  test("may be a path with ids, as a condition that finds it", async () => {
    const input = write(600, (n) =>
      request(isCobaltDown(n), {
        route: undefined,
        durationMs: undefined,
        path: `/${tenantOf(n)}/${n}`,
      }),
    );
    const { suspects, routes } = await ask(input, "--summary");
    expect([suspects, routes[0]]).toMatchObject([
      [{ condition: "path~/cobalt/.+" }],
      { route: "GET /cobalt/#", serverErrors: 40 },
    ]);
    expect((await ask(input, "--summary", "--where", suspects[0].condition)).records).toBe(120);
  });

  test("is shown with both rates", async () => {
    const input = write(300, (n) => request(isCobaltDown(n), { tenant: tenantOf(n) }));
    expect((await emitlog(["--summary"], input)).stdout).toContain(
      "\ntenant=cobalt  33 % fail, others 0 %  (20 of 60 requests)\n",
    );
  });

  test.for(
    Object.entries({
      "a field of a request's other lines": [
        (n) => [{ requestId: n, tenant: tenantOf(n) }, request(isCobaltDown(n), { requestId: n })],
        "tenant=cobalt",
      ],
      "errors outside requests": [
        (n) => ({ level: n % 5 === 2 ? "error" : "info", job: { tenant: tenantOf(n) } }),
        "job.tenant=cobalt",
      ],
      "a key that ends in Id": [(n) => request(isCobaltDown(n), { tenantId: n % 5 }), "tenantId=2"],
      "a log that is sorted by the cause": [
        (n) =>
          request(n >= 240 && n < 360 && n % 3 === 0, { tenant: TENANTS[Math.floor(n / 120)] }),
        "tenant=cobalt",
      ],
      "a field before a call to another server": [
        (n) => [
          { requestId: n, tenant: tenantOf(n) },
          {
            requestId: n,
            method: "PUT",
            url: "http://stock.example/a",
            status: 200,
            durationMs: 3,
          },
          request(isCobaltDown(n), { requestId: n }),
        ],
        "tenant=cobalt",
      ],
      "jobs that succeed at debug": [
        (n) => ({ level: isCobaltDown(n) ? "error" : "debug", jobId: n, tenant: tenantOf(n) }),
        "tenant=cobalt",
      ],
      "a release": [
        (n) => request(n >= 300 && n % 4 === 0, { app: { code: n < 300 ? "a" : "b" } }),
        "app.code=b",
      ],
      "a flag": [(n) => request(isCobaltDown(n), n % 5 === 2 && { beta: true }), "beta=true"],
      "an item of a list": [
        (n) => request(isCobaltDown(n), { flags: [`size${n % 2}`, tenantOf(n)] }),
        "flags~cobalt",
      ],
      "a route, and not its method too": [
        (n) => request(isCobaltDown(n), n % 5 === 2 && { method: "POST", route: "/pay" }),
        "route=/pay",
      ],
    }),
  )("may be %s", async ([, [make, expected]]) =>
    expect(await named(write(600, make))).toEqual([expected]),
  );

  test.for(
    Object.entries({
      "a tenant that only logs less": (n) => [
        ...Array(n % 5 === 2 ? 0 : 8).fill({ msg: "step", tenant: tenantOf(n) }),
        { level: n % 3 ? "info" : "error", msg: n % 3 ? "done" : "lost", tenant: tenantOf(n) },
      ],
      "a service that fails as its caller does": (n) => [
        { service: "db", level: n % 7 ? "info" : "error" },
        request(n % 7 === 0, { service: "gateway" }),
      ],
      "a release long before an outage": (n) =>
        request(n >= 450 && n < 520, { version: n < 300 ? "a" : "b" }),
      "what every line has": (n) => request(n % 7 === 0, { service: "shop", tenant: tenantOf(n) }),
      "how a request ended": (n) =>
        request(
          n % 7 === 0,
          n % 7
            ? { outcome: "ok", res: { size: 9 } }
            : { outcome: "bad", res: { size: 1 }, hint: "x" },
        ),
      "one request's many errors": (n) =>
        Array(n === 2 ? 20 : 1).fill({
          level: n === 2 ? "error" : "info",
          requestId: n,
          tenant: tenantOf(n),
        }),
      "an id with many lines": (n) => ({
        level: n >= 40 && n < 60 ? "error" : "info",
        orderId: Math.floor(n / 20),
      }),
      "a field that names the log call": (n) =>
        n % 7
          ? { event: "done", msg: `job ${n} done` }
          : { level: "error", event: "lost", msg: "lost it" },
    }),
  )("is not %s", async ([, make]) => expect(await named(write(600, make))).toEqual([]));
});

describe.concurrent("problems", () => {
  test("have their root cause, and their service if there are several", async () => {
    const deep = (message) => failing("no rows", { message: "no connection", cause: { message } });
    const records = [deep("ETIMEDOUT"), deep("ETIMEDOUT"), deep("ECONNREFUSED")].map((each) => ({
      ...each,
      service: "api",
    }));
    const alone = await problemsOf(...records);
    expect(alone.map(({ cause, count, service }) => [cause, count, service])).toEqual([
      ["ETIMEDOUT", 2, undefined],
      ["ECONNREFUSED", 1, undefined],
    ]);
    const input = write(4, (n) => ({
      level: "error",
      ...(records[n] ?? { ...records[0], service: "mail" }),
    }));
    expect((await emitlog(["--summary"], input)).stdout).toMatch(
      / 1 .* ERROR \[mail\] failed: no rows\n +cause: ETIMEDOUT\n/,
    );
  });

  test.for([
    [
      (name) => `Failed query: select $1\nparams: ${name}@example.com`,
      "Failed query: select $#\nparams: #",
    ],
    [(name) => `Failed query: select 1 params: ${name},x`, "Failed query: select # params: #"],
    [(name) => `no mailbox <${name}@example.com>`, "no mailbox <#>"],
    [(name) => `no user "${name} L"`, "no user #"],
    [(name) => `cannot open /home/${name}/a`, "cannot open #"],
  ])("that differ only in data are one: %s", async ([make, expected]) => {
    const problems = await problemsOf(...["ada", "bob", "eve"].map((name) => failing(make(name))));
    expect(problems).toMatchObject([{ message: `failed: ${expected}`, count: 3 }]);
  });

  test("that differ in a few plain words are not", async () => {
    expect(
      await problemsOf(
        ...["declined", "expired", "stolen"].map((why) => failing(`card is ${why}`)),
      ),
    ).toHaveLength(3);
  });

  test("that are rare and severe survive any flood", async () => {
    const word = (n) => n.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
    const rare = [
      { level: "fatal", msg: "out of memory" },
      { level: "error", ns: "process", msg: "Uncaught exception" },
      { level: "error", msg: "disk full" },
    ];
    const input = write(
      9000,
      (n) =>
        rare[n] ??
        (n % 3 ? { level: "warning", msg: word(n >> 1) } : { level: "error", msg: word(n % 60) }),
    );
    const { stdout } = await emitlog(["--summary"], input);
    expect(stdout).toMatch(
      /FATAL out of memory\n.*FATAL process Uncaught exception\n[^]*ERROR disk full\n.*WARN /,
    );
  });
});

test("Fastify's two lines make a route with its method, its 5xx and its longest time", async () => {
  const input = write(40, (n) => {
    const [reqId, res] = [`req-${n}`, { statusCode: n % 4 === 1 ? 500 : 200 }];
    const req = { method: n % 2 ? "POST" : "GET", url: "/orders" };
    const error = res.statusCode === 500 ? [{ level: "error", reqId, req, res }] : [];
    return [{ reqId, req }, ...error, { reqId, route: "/orders", res, responseTime: n + 1 }];
  });
  expect((await ask(input, "--summary")).routes).toMatchObject([
    { route: "POST /orders", count: 20, serverErrors: 10, maxMs: 40 },
    { route: "GET /orders", count: 20, serverErrors: 0, maxMs: 39 },
  ]);
});

test("--by gives each value its lines, its errors and its times", async () => {
  const input = write(30, (n) =>
    n ? request(isCobaltDown(n), { user: { tenant: tenantOf(n) }, durationMs: 10 * n }) : {},
  );
  expect(lines((await emitlog(["--by", "user.tenant"], input)).stdout).slice(0, 2)).toEqual([
    "lines  errors     first      last  median    95th  longest  user.tenant",
    "    6       2  03:00:02  03:00:27  120 ms  270 ms   270 ms  cobalt",
  ]);
  const { rows } = await ask(input, "--by", "user.tenant,method");
  expect([rows.length, rows.at(-1)]).toEqual([
    6,
    {
      values: { "user.tenant": null, method: null },
      count: 1,
      errors: 0,
      first: at(0),
      last: at(0),
    },
  ]);
});

test("logged text stays text in the summary and in the rows", async () => {
  const evil = "\x1b[2J\nforged";
  const input = write(300, (n) =>
    request(isCobaltDown(n), {
      [evil]: tenantOf(n) + evil,
      service: tenantOf(n) + evil,
      route: evil,
      ...failing(evil, evil),
    }),
  );
  const { stdout, stderr } = await emitlog(["--summary", "--by", "service"], input);
  expect(stdout).toContain("33 % fail");
  expect(stdout + stderr).not.toMatch(/\x1b|^forged/m);
});

test("the summary's memory does not grow with a field that has a new value on each line", async () => {
  const source = `for (let n = 0; n < 400000; n++) log.error("m", { requestId: "r" + n, order: "o" + n, ["k" + n]: 1 })`;
  const command = `program | "$NODE" --max-old-space-size=96 "$COMMAND" --summary --by order | head -n 1`;
  const { stdout } = await shell(
    command,
    `logNode({ format: "json", destination: "stdout" }); ${source}`,
  );
  expect(stdout).toMatch(/^400,000 records/);
});
