// A printf line, with stderr redirected to a file.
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
};

redirect(2);
const write = await peers[process.argv[2]]();
console.log(await timeLines((index) => write("fetched %d rows from %s", index, "orders")));
