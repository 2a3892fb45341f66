// The four rules of delivery, for `otlp` and `batch`. `overflow.test.js` has them for a pipe.
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { jsonLines, lines, run, withLog } from "../../test-support/subprocess.js";
import { bodiesIn, countLost, send, startBackend, timesSent } from "./otlp-backend.js";

const bodies = ({ accepted }) => accepted.map(({ body }) => body.stringValue);
const upTo = (count) => [...Array(count).keys()].map(String);
const stay = (ms) => `setTimeout(() => {}, ${ms});`;
const BATCH = 'const { batch } = require("@emitlog/log/batch");';
const runBatch = (source) => run(withLog(BATCH + source));

const ENDINGS = {
  "a natural exit": "",
  "process.exit": "process.exit(1)",
  "a crash": 'throw new Error("x")',
  "close()": "writer.close()",
};

describe("the worst lines leave first", () => {
  test.for(Object.keys(ENDINGS))(
    "at %s, an error overtakes what a backend has no time for",
    async (name, { expect, onTestFinished }) => {
      const backend = await startBackend(() => true, onTestFinished);
      const ending = `log.error("worst"); ${ENDINGS[name]}`;
      const { stderr } = await send(backend.url, {
        count: 20_000,
        options: "timeout: 2000",
        ending,
      });
      expect([timesSent(backend).get("worst"), countLost(stderr)]).toEqual([1, 20_001]);
    },
  );

  test("a slow batch gets the error before its time is over", async () => {
    const { stdout, stderr } = await runBatch(`
      const flush = async (records) => (await new Promise((done) => setTimeout(done, 50)), records.forEach((r) => console.log(r.message)));
      const writer = logNode({ outputs: [batch({ flush, timeout: 2000, maxRecords: 10 })] });
      for (let n = 0; n < 2000; n++) log.notice("%d", n);
      log.error("worst"); writer.close();`);
    expect(lines(stdout).slice(0, 10)).toEqual(upTo(10));
    expect(lines(stdout)).toContain("worst");
    expect(countLost(stderr)).toBeGreaterThan(0);
    // The call that was under way is counted, though it ends later.
    expect([2001, 2011]).toContain(lines(stdout).length + countLost(stderr));
  });

  test("a full queue drops the least severe", async () => {
    const { stdout } = await runBatch(`const output = batch({ maxQueued: 3 });
      logNode({ outputs: [output] });
      log.error("worst"); for (let n = 0; n < 10; n++) log.notice("%d", n);
      output.start((records) => console.log(records.map(({ message }) => message).join()));`);
    expect(stdout).toBe("worst,8,9\n");
  });

  test("a line from a later exit listener is sent, though the backlog has used the time", async () => {
    const backend = await startBackend((_, n) => bodiesIn(backend.requests[n])[0] !== "late");
    const ending = 'process.on("exit", () => log.error("late")); process.exit()';
    await send(backend.url, { ending });
    await expect.poll(() => bodies(backend)).toEqual(["late"]);
  });
});

describe("every wait has one deadline", () => {
  // With a reply to each request in three quarters of the time, only two rounds of requests can start.
  test.for([...Object.values(ENDINGS), "writer.flush().then(() => process.exit())"])(
    "a slow backend gets no time anew: %s",
    async (ending, { expect, onTestFinished }) => {
      const backend = await startBackend(() => sleep(1500), onTestFinished);
      const { stderr } = await send(backend.url, {
        count: 30_000,
        options: "timeout: 2000",
        ending,
      });
      expect(backend.requests.length).toBeLessThanOrEqual(16);
      expect(Math.max(...timesSent(backend).values())).toBe(1);
      expect(countLost(stderr)).toBeGreaterThanOrEqual(30_000 - 8 * 512);
    },
  );

  test("a backend that keeps up gets everything", async () => {
    const backend = await startBackend(() => sleep(1500));
    expect((await send(backend.url, { count: 6000, options: "timeout: 5000" })).stderr).toBe("");
    expect(new Set(bodies(backend)).size).toBe(6000);
  });

  test.each([503, 502, "cut"])("the send at a crash is tried again after %s", async (first) => {
    const backend = await startBackend(
      (response, n) =>
        !n && (first === "cut" ? response.destroy() : response.writeHead(first).end()),
    );
    const { stderr } = await send(backend.url, { writer: "collect: true", ending: "throw 1" });
    expect([bodies(backend), countLost(stderr)]).toEqual([
      ["0", "1", "2", "Uncaught exception"],
      0,
    ]);
  });

  test("a backend that hangs costs another output none of an exit's time", async () => {
    const [hung, well] = [await startBackend(() => true), await startBackend()];
    const { stderr } = await run(
      withLog(`const to = (url) => require("@emitlog/log/otlp").otlp({ url, protocol: "http/json" });
      logNode({ outputs: [to("${hung.url}"), to("${well.url}")] }); log.error("m"); process.exit();`),
    );
    expect([bodies(well), countLost(stderr)]).toEqual([["m"], 1]);
  });

  test("flush() and close() resolve though a batch's function never does", async () => {
    const { stdout, stderr } = await runBatch(`
      const writer = logNode({ outputs: [batch({ timeout: 100, flush: () => new Promise(() => {}) })] });
      log.error("m"); writer.flush().then(() => writer.close()).then(() => console.log("closed"));`);
    expect([stdout, countLost(stderr)]).toEqual(["closed\n", 1]);
  });

  test("close() waits for a stream, and for a batch with no timeout, for as long as they deliver", async () => {
    const { stdout, stderr } = await runBatch(`const [batched, written] = [[], []];
      const flush = ([{ message }]) => new Promise((done) => setTimeout(done, 900)).then(() => batched.push(message));
      const destination = new (require("node:stream").Writable)({ write: (line, _, done) => setTimeout(() => (written.push(line), done()), 900) });
      const writer = logNode({ outputs: [batch({ flush, maxRecords: 1 }), { destination }] });
      for (let n = 0; n < 12; n++) log.notice("%d", n);
      log.error("12");
      writer.close().then(() => (console.log(batched.join(), written.length), process.exit()));`);
    expect([stdout, stderr]).toEqual([`${upTo(13)} 13\n`, ""]);
  });

  test("a batch's timeout bounds a natural exit, though its calls keep the process busy", async () => {
    const { stdout, stderr } = await runBatch(`
      const flush = () => new Promise((done) => setTimeout(done, 100)).then(() => console.log("call"));
      logNode({ outputs: [batch({ flush, timeout: 500, maxRecords: 1 })] });
      for (let n = 0; n < 100; n++) log.notice("%d", n);`);
    expect(lines(stdout).length).toBeLessThan(30);
    expect([100, 101]).toContain(lines(stdout).length + countLost(stderr));
  });

  test("a flush in the program's exit listener still calls an async function", async () => {
    const { stdout } = await runBatch(`
      const writer = logNode({ outputs: [batch({ flush: async (all) => fs.writeSync(1, "" + all.length) })] });
      process.on("exit", () => writer.flush()); log.error("a"); log.error("b"); process.exit();`);
    expect(stdout).toBe("2");
  });

  test("a stream's flush ends though logging goes on", async () => {
    const { stdout } = await runBatch(`
      const destination = new (require("node:stream").Writable)({ write: (_, __, done) => setTimeout(done, 20) });
      const writer = logNode({ destination });
      log.error("m"); setInterval(() => log.error("m"), 1);
      writer.flush().then(() => (console.log("flushed"), process.exit()));`);
    expect(stdout).toBe("flushed\n");
  });

  test("a batch whose function is synchronous delivers at process.exit", async () => {
    const result =
      await runBatch(`logNode({ outputs: [batch({ flush: (all) => fs.writeSync(1, "" + all.length) })] });
      log.error("a"); log.error("b"); process.exit();`);
    expect(result).toMatchObject({ stdout: "2", stderr: "" });
  });
});

describe("no record is sent again and again", () => {
  test.each([
    ["answers late", () => true],
    ["cuts the connection", (response) => response.destroy()],
    ["resets the connection", (response) => response.socket.resetAndDestroy()],
  ])("a backend that stores a request and %s gets it twice", async (_, answer) => {
    const backend = await startBackend(
      (response, n) => bodiesIn(backend.requests[n]).length && answer(response),
    );
    const options = "timeout: 200, interval: 10";
    const { stderr } = await send(backend.url, { options, ending: stay(2500) });
    expect([...timesSent(backend).values()]).toEqual([2, 2, 2]);
    expect(lines(stderr)).toEqual([expect.stringMatching(/lost 3 .*may have arrived/)]);
  });

  const refusing = (status, isBad, onFinished) => {
    const starting = startBackend(
      async (response, n) =>
        bodiesIn((await starting).requests[n]).some(isBad) && response.writeHead(status).end(),
      onFinished,
    );
    return starting;
  };

  test.for([
    [502, ["0"], ""],
    [502, ["0"], "process.exit()"],
    [502, ["1199"], "writer.close()"],
    [503, ["50"], "process.exit()"],
    [502, ["0", "1", "1199"], "writer.close()"],
    [504, ["3", "300", "700"], ""],
  ])(
    "status %d for the records %j holds up no other: %s",
    async ([status, bad, ending], { expect, onTestFinished }) => {
      const backend = await refusing(status, (body) => bad.includes(body), onTestFinished);
      const { stderr } = await send(backend.url, { count: 1200, ending });
      expect(bodies(backend).sort()).toEqual(
        upTo(1200)
          .filter((n) => !bad.includes(n))
          .sort(),
      );
      expect(countLost(stderr)).toBe(bad.length);
    },
  );

  test.for([502, 503])(
    "a running program gives up on the record that always gets %d",
    async (status, { expect, onTestFinished }) => {
      const backend = await refusing(status, (body) => body === "0", onTestFinished);
      const writer =
        "onLoss: ({ count, reason }) => (console.log(count, reason), clearInterval(timer))";
      const ending = 'const timer = setInterval(() => log.notice("later"), 20);';
      const { stdout } = await send(backend.url, {
        count: 2,
        options: "interval: 20",
        writer,
        ending,
      });
      expect(stdout).toBe("1 refused\n");
      expect(bodies(backend)).toEqual(expect.arrayContaining(["1", "later"]));
    },
  );

  test.each([stay(1000), "writer.close()"])("the same goes for a batch: %s", async (ending) => {
    const { stdout, stderr } =
      await runBatch(`const writer = logNode({ outputs: [batch({ interval: 5, async flush(records) {
        if (records.some(({ message }) => message === "7")) throw new Error("bad");
        for (const { message } of records) console.log(message);
      } })] });
      for (let n = 0; n < 250; n++) log.notice("%d", n); ${ending}`);
    expect(lines(stdout).sort()).toEqual(
      upTo(250)
        .filter((n) => n !== "7")
        .sort(),
    );
    expect(countLost(stderr)).toBe(1);
  });

  test.each([3, 9, 30])(
    "an outage of %d calls costs a batch no record and not its order",
    async (calls) => {
      const { stdout, stderr } = await runBatch(`let calls = 0;
      logNode({ outputs: [batch({ interval: 1, flush(records) {
        if (calls++ < ${calls}) throw new Error("down");
        for (const { message } of records) console.log(message);
        clearInterval(timer);
      } })] });
      const timer = setInterval(() => {}, 1000);
      for (let n = 0; n < 250; n++) log.notice("%d", n);`);
      expect([lines(stdout), countLost(stderr)]).toEqual([upTo(250), 0]);
    },
  );

  test.each([
    ["takes one call in 30", "calls++ % 30"],
    ["fails every other call after a bad start", "calls++ < 10 || calls % 2"],
  ])("a backend that %s costs a batch no record", async (_, fails) => {
    const { stdout, stderr } = await runBatch(`let [calls, left] = [1, 60];
      logNode({ outputs: [batch({ interval: 1, maxRecords: 20, flush(records) {
        if (${fails}) throw new Error("busy");
        for (const { message } of records) console.log(message);
        if (!(left -= records.length)) clearInterval(timer);
      } })], onLoss: () => process.exit() });
      const timer = setInterval(() => {}, 1000);
      for (let n = 0; n < 60; n++) log.notice("%d", n);`);
    expect([lines(stdout).sort(), countLost(stderr)]).toEqual([upTo(60).sort(), 0]);
  });

  test("a lone record outlasts an outage, though its group has been halved", async () => {
    const backend = await startBackend(
      (response, n) => n !== 3 && n < 12 && response.writeHead(503).end(),
    );
    const ending = "(async () => { for (let n = 0; n < 9; n++) await writer.flush(); })()";
    const { stderr } = await send(backend.url, { count: 2, ending });
    expect([bodies(backend), countLost(stderr)]).toEqual([upTo(2), 0]);
  });

  test("two bad records do not shield each other", async () => {
    const { stdout } = await runBatch(`let lost = 0;
      const flush = (records) => { if (records.some(({ message }) => message === "bad")) throw 1; };
      const onLoss = ({ count }) => (lost += count) === 2 && (console.log("given up"), clearInterval(timer));
      logNode({ outputs: [batch({ interval: 2, flush })], onLoss });
      log.notice("bad"); log.notice("bad");
      const timer = setInterval(() => log.notice("good"), 50);`);
    expect(stdout).toBe("given up\n");
  });

  test("after a spell of 413, requests are as large as before", async () => {
    const backend = await startBackend((response, n) => n < 12 && response.writeHead(413).end());
    const ending =
      'writer.flush().then(() => { for (let n = 0; n < 512; n++) log.notice("later"); })';
    await send(backend.url, { count: 100, ending });
    expect(bodiesIn(backend.requests.at(-1))).toHaveLength(512);
  });
});

describe("the program's fetch", () => {
  const WRAP = "const { fetch } = globalThis; globalThis.fetch = (...args) => fetch(...args);";

  test("that only watches sends nothing twice at an exit, and loses nothing", async () => {
    const backend = await startBackend((_, n) => !n);
    const ending = `${WRAP} writer.flush(); setTimeout(() => (log.error("last"), process.exit()), 1000);`;
    const { stderr } = await send(backend.url, { ending });
    expect(Object.fromEntries(timesSent(backend))).toEqual({ 0: 1, 1: 1, 2: 1, last: 1 });
    expect(lines(stderr)).toEqual([expect.stringMatching(/lost 3 .*may have arrived/)]);
  });

  test("that has had no time to send leaves the records to the exit", async () => {
    const backend = await startBackend();
    const ending = `${WRAP} for (let n = 0; n < 1200; n++) log.notice("%d", n); Promise.resolve().then(() => process.exit());`;
    expect((await send(backend.url, { count: 0, ending })).stderr).toBe("");
    expect(bodies(backend).sort()).toEqual(upTo(1200).sort());
  });

  test.each([
    ["", 0],
    ["process.exit()", 3],
  ])("that is a mock is not gone past: %s", async (ending, lost) => {
    const backend = await startBackend();
    const { stderr } = await send(backend.url, {
      ending: `globalThis.fetch = async () => new Response(); ${ending}`,
    });
    expect([backend.requests, countLost(stderr)]).toEqual([[], lost]);
  });
});

describe("each record is delivered or counted, once", () => {
  const ON_LOSS = 'format: "json", onLoss: (loss) => fs.writeSync(1, JSON.stringify(loss) + "\\n")';
  const total = (losses) => losses.reduce((sum, { count }) => sum + count, 0);

  test.each(Object.values(ENDINGS))("onLoss adds up to the warnings: %s", async (ending) => {
    const { url } = await startBackend((response) => response.writeHead(400).end());
    const { stdout, stderr } = await send(url, {
      count: 9000,
      options: "maxQueued: 600",
      writer: ON_LOSS,
      ending,
    });
    const losses = jsonLines(stdout);
    expect([total(losses), countLost(stderr)]).toEqual([9000, 9000]);
    expect(new Set(losses.map(({ output, reason }) => `${output} ${reason}`))).toEqual(
      new Set(["otlp overflow", "otlp refused"]),
    );
  });

  test("a destination that has failed has its count too", async () => {
    const { stdout, stderr } = await run(
      withLog(`const destination = fs.openSync(process.execPath, "r");
      logNode({ destination, ${ON_LOSS} }); for (let n = 0; n < 50; n++) log.error("m");`),
    );
    expect(jsonLines(stdout)).toMatchObject([{ count: 50, reason: "failed" }]);
    expect(countLost(stderr)).toBe(50);
  });

  test.each([
    ["throws", '() => { throw new Error("no") }', /onLoss failed: no/],
    ["rejects", 'async () => { throw new Error("no") }', /onLoss failed: no/],
    ["logs", '({ count }) => log.error("alarm %d", count)', /lost \d/],
  ])("an onLoss that %s does no harm", async (_, onLoss, report) => {
    for (const ending of [stay(300), `setTimeout(() => process.exit(), 300)`]) {
      const { url, requests } = await startBackend((response) => response.writeHead(400).end());
      const { stderr, code } = await send(url, {
        options: "interval: 10",
        writer: `onLoss: ${onLoss}`,
        ending,
      });
      expect([stderr, code]).toEqual([expect.stringMatching(report), 0]);
      expect(countLost(stderr)).toBe(requests.flatMap(bodiesIn).length);
      expect(requests.length).toBeLessThan(10);
    }
  });

  test("an output that both writers list loses nothing to replace", async () => {
    const backend = await startBackend(() => sleep(30));
    const { stdout, stderr } = await runBatch(`let [count, closes] = [0, 0];
      const outputs = [require("@emitlog/log/otlp").otlp({ url: "${backend.url}", protocol: "http/json" }),
        batch({ flush: async (all) => (await new Promise((done) => setTimeout(done, 30)), count += all.length) }),
        { write() {}, close: () => closes++ }];
      let n = 0, writer;
      const timer = setInterval(() => {
        if (n % 20 === 0) writer = logNode({ outputs, replace: true });
        log.notice("%d", n);
        if (++n === 200) clearInterval(timer), writer.close().then(() => console.log(count, closes));
      }, 1);`);
    expect([bodies(backend).sort(), stdout, stderr]).toEqual([upTo(200).sort(), "200 1\n", ""]);
  });

  test("a stream that both writers list has nothing counted that it goes on to write", async () => {
    const { stdout, stderr } = await runBatch(`let count = 0;
      const destination = new (require("node:stream").Writable)({ write: (_, __, done) => setTimeout(done, count++ ? 0 : 2500) });
      logNode({ destination }); for (let n = 0; n < 5; n++) log.error("m");
      logNode({ destination, replace: true }); process.on("exit", () => console.log(count));`);
    expect([stdout, stderr]).toEqual(["5\n", ""]);
  });

  test("the loss of a line that onLoss has logged starts no loop", async () => {
    const { url, requests } = await startBackend((response) => response.writeHead(400).end());
    const ending = 'setTimeout(() => process.kill(process.pid, "SIGKILL"), 3500)';
    await send(url, {
      options: "interval: 10",
      writer: 'onLoss: () => log.error("alarm")',
      ending,
    });
    expect(requests.flatMap(bodiesIn)).toEqual([...upTo(3), "alarm"]);
  });

  const inWorker = (url, rest) =>
    `const worker = new (require("node:worker_threads").Worker)(${JSON.stringify(
      withLog(`logNode({ outputs: [require("@emitlog/log/otlp").otlp({ url: "${url}", protocol: "http/json", interval: 1e6 })] });
      for (let n = 0; n < 3; n++) log.notice("%d", n);
      require("node:worker_threads").parentPort.postMessage(1); ${rest}`),
    )}, { eval: true });`;

  test.each([
    ["an idle worker delivers when its parent exits", stay(1e6), "process.exit()", 0],
    ["a busy worker's records are counted", "for (;;);", "process.exit()", 3],
    ["a terminated worker's records are counted", stay(1e6), "worker.terminate()", 3],
  ])("%s", async (_, rest, ending, lost) => {
    const backend = await startBackend();
    const { stdout, stderr } = await run(
      withLog(
        `logNode({ ${ON_LOSS} }); ${inWorker(backend.url, rest)} worker.on("message", () => ${ending});`,
      ),
    );
    expect([backend.accepted.length, countLost(stderr), total(jsonLines(stdout))]).toEqual([
      3 - lost,
      lost,
      lost,
    ]);
  });
});

describe.each(["before", "after"])("with fake timers from %s our loading", (when) => {
  // Node's own `http` needs the real `process.nextTick`.
  const toFake =
    "setTimeout clearTimeout setInterval clearInterval setImmediate Date performance hrtime";
  const fake = `const clock = require("sinon").useFakeTimers({ toFake: "${toFake}".split(" ") });`;
  const runFaked = (source) =>
    run(when === "before" ? fake + withLog(source) : withLog(fake + source));
  const otlpTo = (url) =>
    `require("@emitlog/log/otlp").otlp({ url: "${url}", protocol: "http/json", interval: 50 })`;

  test("running them all ends, repeats no send, and close() resolves", async () => {
    const backend = await startBackend((response, n) =>
      n ? sleep(300) : response.writeHead(503).end(),
    );
    const { stdout, stderr } = await runFaked(`${BATCH} let calls = 0;
      const slow = batch({ flush: () => (calls++, fs.promises.stat(".")) });
      const writer = logNode({ outputs: [${otlpTo(backend.url)}, slow] });
      log.error("m");
      clock.runAll(); clock.tick(60_000);
      writer.close().then(() => fs.writeSync(1, "closed " + calls));`);
    expect([stdout, stderr, bodies(backend), backend.requests.length]).toEqual([
      "closed 1",
      "",
      ["m"],
      2,
    ]);
  });

  test("running them all ends though every send fails", async () => {
    const { stdout } =
      await runFaked(`${BATCH} logNode({ outputs: [batch({ flush() { throw 1 } })] });
      log.error("m"); clock.runAll(); fs.writeSync(1, "ended");`);
    expect(stdout).toBe("ended");
  });

  test("the interval passes in real time", async () => {
    const backend = await startBackend();
    await runFaked(`logNode({ outputs: [${otlpTo(backend.url)}] }); log.error("m");
      clock._setTimeout.call(null, () => process.kill(process.pid, "SIGKILL"), 1500);`);
    expect(bodies(backend)).toEqual(["m"]);
  });
});

test("a misspelt option is named, in the writer's format", async () => {
  const { url } = await startBackend();
  const { stderr } = await runBatch(`logNode({ format: "json", outputs: [{},
    batch({ maxRecord: 5 }), require("@emitlog/log/otlp").otlp({ url: "${url}", header: {} })] });`);
  expect(jsonLines(stderr).map(({ msg }) => msg)).toEqual([
    'batch: Unknown option "maxRecord" is ignored. Did you mean "maxRecords"?',
    'otlp: Unknown option "header" is ignored. Did you mean "headers"?',
  ]);
});
