import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Programs run here, where our packages and the reference ones all resolve. */
export const E2E = join(ROOT, "e2e");

export const findOnPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Starts a program with no environment but `PATH` and `env`. */
export function launch(command, args, { env, cwd = E2E, ...options } = {}) {
  return spawn(command, args, { ...options, cwd, env: { PATH: process.env.PATH, ...env } });
}

/** Waits for a program's end, and gives all that it printed. */
export async function collect(child) {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]
      ?.setEncoding("utf8")
      .on("data", (text) => (output[name] += text))
      .resume();
  }
  const [code, signal] = await once(child, "close");
  return { ...output, code, signal };
}

export const runCommand = (command, args, options) => collect(launch(command, args, options));

export const runNode = (args, options) => runCommand(process.execPath, args, options);

/** Runs CommonJS source. */
export const run = (source, { flags = [], ...options } = {}) =>
  runNode([...flags, "-e", source], options);

/** Source that has `log` and `logNode` in scope. */
export const withLog = (source) =>
  `const log = require("@emitlog/log"), logNode = require("@emitlog/log-node");\n${source}`;

export const lines = (text) => text.split("\n").slice(0, -1);

export const jsonLines = (text) => lines(text).map((line) => JSON.parse(line));

/** A folder that is removed after the current test. */
export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "emitlog-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const COMMAND = join(ROOT, "packages/log-cli/bin/emitlog.js");

/** Runs a shell command in which `program` is Node.js running `source`, and `$COMMAND` is our command's path. */
export const shell = (command, source, env) =>
  runCommand("bash", ["--norc", "-c", `program() { "$NODE" -e "$SOURCE"; }; ${command}`], {
    env: { NODE: process.execPath, COMMAND, SOURCE: withLog(source), ...env },
  });

/** Runs the `emitlog` command on `input`, in UTC unless `env` says otherwise. */
export function emitlog(args, input = "", env = {}) {
  const child = launch(process.execPath, [COMMAND, ...args], { env: { TZ: "UTC", ...env } });
  child.stdin.on("error", () => {}).end(input);
  return collect(child);
}
