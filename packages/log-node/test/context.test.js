import log from "@emitlog/log";
import { addContext, getContext, withContext } from "@emitlog/log-node/context";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import {
  E2E,
  jsonLines,
  lines,
  run,
  runNode,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";
import { start, startJson } from "./start.js";

test("overlapping requests keep their own context in a library that knows only the core", async () => {
  const { lines } = startJson();
  const library = async (id) => {
    await sleep((id * 7) % 11);
    log.get("lib").info("%d", id);
  };
  await Promise.all(
    Array.from({ length: 100 }, (_, id) =>
      withContext({ id }, () => library(id).then(() => library(id))),
    ),
  );
  expect(lines.map(JSON.parse).filter(({ id, msg }) => `${id}` === msg)).toHaveLength(200);
});

test("contexts nest, between the writer's fields and with", () => {
  const { last } = startJson({ fields: { a: 0, b: 0, c: 0, d: 0 } });
  const result = withContext({ b: 1, c: 1, d: 1 }, () =>
    withContext({ c: 2, d: 2 }, () => (log.with({ d: 3 }).info("m"), getContext())),
  );
  expect([result, getContext()]).toEqual([{ b: 1, c: 2, d: 2 }, {}]);
  expect(last()).toMatchObject({ a: 0, b: 1, c: 2, d: 3 });
});

describe("history", () => {
  test("is the last hidden lines as they were, once, before an error", () => {
    const { lines } = start({ history: 2 });
    const state = { n: 0 };
    for (; state.n < 3; state.n++) log.debug("at", state);
    log.warning("shown");
    log.error("first");
    log.error("second");
    expect(lines).toEqual(["‼ shown", "* at { n: 1 }", "* at { n: 2 }", "× first", "× second"]);
  });

  test.each(["text", "json", "pretty"])(
    "of the request that failed leaves out its neighbours', in %s",
    async (format) => {
      const { lines } = start({ history: 10, format });
      log.debug("startup");
      await Promise.all(
        [1, 2, 3].map((id) =>
          withContext({}, async () => {
            log.debug(`outer${id}`);
            await sleep(1);
            withContext({}, () => (log.debug(`inner${id}`), id === 2 && log.error("failed2")));
          }),
        ),
      );
      expect(lines.join().match(/startup|[a-z]{5,}\d/g)).toEqual(["outer2", "inner2", "failed2"]);
    },
  );

  test.each([
    ["a throw", "throw new Error('boom')"],
    ["a throw in a timer", "setTimeout(() => { throw new Error('boom'); })"],
    ["a rejection", "Promise.reject(new Error('boom'))"],
  ])("is written on a crash by %s", async (_, crash) => {
    const { stdout, code } = await run(
      withLog(`
      const { withContext } = require("@emitlog/log-node/context");
      logNode({ history: 5, destination: "stdout", buffer: true });
      log.debug("startup");
      withContext({ id: 1 }, () => log.debug("neighbour"));
      withContext({ id: 2 }, () => { log.debug("mine"); ${crash}; });`),
    );
    expect([lines(stdout), code]).toEqual([["* startup", "* mine id=2"], 1]);
  });
});

test("LOG_CALLER gives the line of each kind of call", async () => {
  const file = join(tempFolder(), "my (app).cjs");
  writeFileSync(
    file,
    [
      withLog("logNode();"),
      'log.error("plain");',
      '(function named() { log.with({}).error("scoped", { caller: "me" }); })();',
      'require("log").error("npm log");',
      "log.error({ get a() {",
      'log.error("nested"); } });',
    ].join("\n"),
  );
  const env = { LOG_CALLER: "1", NODE_PATH: join(E2E, "node_modules") };
  const records = jsonLines(
    (await runNode([file], { env: { ...env, LOG_FORMAT: "json" } })).stderr,
  );
  expect(records.map(({ caller }) => caller)).toEqual(
    [3, 4, 5, 6, 7].map((line) => `${file}:${line}`),
  );
  expect(records[1]._caller).toBe("me");
  expect(lines((await runNode([file], { env })).stderr)[0]).toBe(`× plain caller="${file}:3"`);
});

describe("addContext", () => {
  test.each(["text", "json"])(
    "adds to the later lines of its own context alone, in %s",
    async (format) => {
      const { lines } = start({ format, history: 5 });
      const given = { id: 1 };
      await Promise.all([
        withContext(given, async () => {
          log.debug("earlier");
          await (async () => (await null, addContext({ user: 7 })))();
          withContext({}, () => addContext({ inner: 8 }));
          await sleep(2);
          log.error("later");
        }),
        withContext({ id: 2 }, async () => (await sleep(1), log.notice("other"))),
      ]);
      const summary = lines.map((line) => line.match(/earlier|later|other|user|inner/g).join());
      expect([summary.sort(), given]).toEqual([["earlier", "later,user", "other"], { id: 1 }]);
    },
  );

  test("warns once outside any context", () => {
    const { reports } = start();
    addContext({ a: 1 });
    addContext({ a: 1 });
    expect([reports, getContext()]).toEqual([[expect.stringContaining("outside any context")], {}]);
  });
});
