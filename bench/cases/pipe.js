// JSON lines to stdout, which is a pipe that `cat` empties into a file.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, writeSync } from "node:fs";
import { file, redirect, timeLines } from "./time-lines.js";

const [overflow, mode] = process.argv.slice(2);

const fifo = `${file}.fifo`;
execFileSync("mkfifo", [fifo]);
const reader = spawn("cat", [fifo], { stdio: ["ignore", openSync(file, "a"), "inherit"] });
redirect(1, fifo);

const { default: logNode } = await import("@emitlog/log-node");
const logger = (await import("@emitlog/log")).default.get("shop").notice;
const buffer = mode === "buffered";
const writer = logNode({ format: "json", destination: "stdout", overflow, buffer });

async function finish() {
  await writer.close();
  closeSync(1);
  await once(reader, "exit");
}

const write = (orderId) => logger("order received", { orderId, user: "ada", total: 19.99 });
writeSync(3, String(await timeLines(write, finish)));
