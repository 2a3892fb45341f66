import log from "@emitlog/log";
import { withContext } from "@emitlog/log-node/context";
import { describe, expect, test } from "vitest";
import { MODES } from "./modes.js";

describe.each(MODES)("$name", ({ runWith }) => {
  test("a context's level shows more for that work alone, in every library", async () => {
    const { records } = await runWith(
      "{}",
      `const [lib, old, off] = [log.get("lib"), require("log").get("old"), log.get("off")];
      off.disable({ allLevels: true });
      async function work(id) {
        await new Promise(setImmediate);
        lib.debug("a"); old.debug("b"); off.debug("c");
        withContext({}, () => lib.with({}).debug("d"));
        withContext({}, () => { lib.debug("e"); lib.notice("f") }, { level: "error" });
      }
      withContext({ id: 1 }, work, { level: "debug" });
      withContext({ id: 2 }, work, { level: "info" });
      withContext({ id: 3 }, work);
      lib.debug("g");`,
    );
    expect(records).toEqual([
      "debug lib a id=1",
      "debug old b id=1",
      "debug lib d id=1",
      "notice lib f id=1",
      "notice lib f id=2",
      "notice lib f id=3",
    ]);
  });

  test("a request logger chooses the level for each request", async () => {
    const { records } = await runWith(
      "{}",
      `const contextLevel = ({ url }) => url === "/bad" ? "loud" : url === "/on" && "debug";
      const logRequest = require("@emitlog/log-node/http").requestLogger(log.get("http"), { contextLevel, skip: () => true });
      const server = http.createServer((request, response) =>
        logRequest(request, response, () => setImmediate(() => { log.debug(request.url); response.end() })),
      ).listen(0, "127.0.0.1", async () => {
        for (const path of ["/off", "/on", "/bad", "/bad", "/off"])
          await fetch("http://127.0.0.1:" + server.address().port + path, { headers: { "x-request-id": "r" } });
        process.exit();
      });`,
    );
    expect(records.map((record) => record.replaceAll('"', "")).sort()).toEqual([
      "debug /on requestId=r",
      expect.stringContaining("contextLevel failed: Invalid level option loud"),
    ]);
  });
});

test("a bad level is a TypeError", () => {
  expect(() => withContext({}, () => log("m"), { level: "loud" })).toThrow(
    /^Invalid level option "loud"/,
  );
});
