import logNode from "@emitlog/log-node";
import log from "@emitlog/log";
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { file } from "../cases/time-lines.js";
import { compare, printTable } from "../measure.js";
import "../on-demand/install.js";

const COUNT = 200_000;
const COMMANDS = {
  emitlog: ["../../packages/log-cli/bin/emitlog.js"],
  "pino-pretty": ["../on-demand/node_modules/pino-pretty/bin.js"],
  "pino-pretty --singleLine": ["../on-demand/node_modules/pino-pretty/bin.js", "--singleLine"],
};

const writer = logNode({
  format: "pino",
  destination: file,
  buffer: true,
  fields: { service: "shop" },
});
const error = new Error("could not reach the store");
for (let orderId = 0; orderId < COUNT; orderId++) {
  const fields = { requestId: `r-${orderId}`, orderId, user: { name: "ada" }, total: 19.99 };
  log.get("shop").notice("order received", fields, ...(orderId % 100 ? [] : [error]));
}
await writer.close();

const pathOf = (script) => fileURLToPath(new URL(script, import.meta.url));

function time(name) {
  const [script, ...flags] = COMMANDS[name];
  const stdio = [openSync(file, "r"), openSync(`${file}.out`, "w")];
  const start = performance.now();
  spawnSync(process.execPath, [pathOf(script), ...flags], {
    stdio: [...stdio, "inherit"],
  });
  const seconds = (performance.now() - start) / 1000;
  stdio.forEach((descriptor) => closeSync(descriptor));
  const count = readFileSync(`${file}.out`, "latin1").match(/order received/g)?.length;
  if (count !== COUNT) throw new Error(`${name} showed ${count} records`);
  return seconds;
}

const seconds = await compare(Object.keys(COMMANDS), time);
printTable(
  "Reading a file of pino lines, start-up included",
  ["Command", "Records a second", "× emitlog's time"],
  Object.entries(seconds).map(([name, taken]) => [name, COUNT / taken, taken / seconds.emitlog]),
);

const LINES = 1_000_000;
const searched = `${file}.search`;
const searchWriter = logNode({
  format: "json",
  destination: searched,
  buffer: true,
  fields: { service: "shop" },
});
for (let orderId = 0; orderId < LINES; orderId++) {
  const fields = { requestId: `r-${orderId >> 2}`, orderId, user: { name: "ada" }, total: 19.99 };
  log.get("shop").notice("order received", fields, ...(orderId % 100 ? [] : [error]));
}
await searchWriter.close();

const SEARCHES = {
  emitlog: [
    process.execPath,
    pathOf(COMMANDS.emitlog[0]),
    "--format=json",
    "--where",
    "requestId=r-123456",
  ],
  jq: ["jq", "-c", 'select(.requestId == "r-123456")'],
};

function search(name) {
  const [command, ...flags] = SEARCHES[name];
  const start = performance.now();
  const { stdout, error } = spawnSync(command, [...flags, searched], { encoding: "utf8" });
  if (error) throw new Error(`This suite needs ${name}`, { cause: error });
  if (stdout.match(/r-123456/g)?.length !== 4) throw new Error(`${name} found ${stdout}`);
  return (performance.now() - start) / 1000;
}

const taken = await compare(Object.keys(SEARCHES), search);
rmSync(searched);
printTable(
  "Finding one request in a million lines, start-up included",
  ["Command", "Seconds", "× emitlog's time"],
  Object.entries(taken).map(([name, each]) => [name, each, each / taken.emitlog]),
);
