// Counts the lines that each logger needs for one job, after checking that they do all of it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { printTable } from "../measure.js";
import "../on-demand/install.js";

const REQUESTS = 10;
const path = (file) => fileURLToPath(new URL(`../on-demand/${file}`, import.meta.url));

/** By logger, where its lines have the parts of the job. */
const READERS = {
  emitlog: (line) => ({ ...line, id: line.requestId, duration: line.durationMs }),
  pino: (line) => ({
    ...line,
    service: line.name,
    id: line.req?.id ?? line.requestId,
    status: line.res?.statusCode,
    duration: line.responseTime,
  }),
  winston: (line) => ({
    ...line,
    id: line.requestId,
    status: line.meta?.res.statusCode,
    duration: line.meta?.responseTime,
  }),
  LogTape: ({ logger, properties }) => ({
    ...properties,
    service: logger.split(".")[0],
    id: properties.requestId,
    duration: properties.responseTime,
  }),
};

function check(name, read) {
  const { status, stdout } = spawnSync(process.execPath, [path("set-up-app.js"), name, REQUESTS], {
    env: { PATH: process.env.PATH },
    encoding: "utf8",
    timeout: 60_000,
  });
  const holds = (condition, job) => assert.ok(condition, `${name} fails to ${job}:\n${stdout}`);
  const texts = stdout.split("\n").filter(Boolean);
  const lines = texts.map((text) => read(JSON.parse(text)));

  holds(lines.length === 3 * REQUESTS + 1, "write each info line once, and no debug line");
  holds(!lines.some(({ service }) => service !== "shop"), "name the service");
  holds(!stdout.includes("hunter2"), "mask the password");
  holds(status === 1 && texts.at(-1).includes("nobody catches this"), "log the crash and exit");
  for (let n = 0; n < REQUESTS; n++) {
    const { id } = lines.find(({ user }) => user === `user-${n}`);
    const [first, second, request, ...others] = lines.filter((line) => line.id === id);
    holds(first.user === second?.user && !others.length, "give each request's lines its own id");
    holds(request?.status === 201 && request.duration > 0, "log the status and the duration");
  }
}

const countLines = (name) =>
  readFileSync(path(`set-ups/${name}.js`), "utf8")
    .split("\n")
    .filter((line) => !/^\s*(\/\/|$)/.test(line)).length;

const rows = Object.entries(READERS).map(([title, read]) => {
  const name = title.toLowerCase();
  check(name, read);
  return [title, String(countLines(name))];
});
printTable("Lines of set-up", ["Logger", "Lines"], rows);
