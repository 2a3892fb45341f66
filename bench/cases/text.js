// A printf line, with stderr redirected to a file.
import { writeSync } from "node:fs";
import { redirect, timeLines } from "./time-lines.js";

async function logStyle(core, writer) {
  (await import(writer)).default();
  return (await import(core)).default.get("app:db").notice;
}

async function debugStyle(name) {
  const { default: createDebug } = await import(name);
  createDebug.enable("app:*");
  return createDebug("app:db");
}

const peers = {
  emitlog: () => logStyle("@emitlog/log", "@emitlog/log-node"),
  "log-node": () => logStyle("log", "log-node"),
  debug: () => debugStyle("debug"),
  "log-debug": () => debugStyle("@emitlog/log-debug"),
  "log-debug with a writer": () => peers.emitlog().then(peers["log-debug"]),
  writeSync() {
    const line = Buffer.from("i app:db fetched 100000 rows from orders\n");
    return () => writeSync(2, line);
  },
};

redirect(2);
const write = await peers[process.argv[2]]();
console.log(await timeLines((index) => write("fetched %d rows from %s", index, "orders")));
