// The option `watch`: a file sets the level and the namespace list of a running program.
import { outsideContext } from "@emitlog/log/internal";
import { uptime } from "@emitlog/log/internal/delivery";
import type { FilterOptions } from "@emitlog/log/types";
import { distance, type Host, writeNotice } from "@emitlog/log/internal/writer";
import { builtin } from "../common/runtime.ts";
import { parseEnvFile } from "./env-file.ts";

/** The file is read again and again. Events would miss a folder that comes later, and Kubernetes' swap of links. */
const INTERVAL_MS = 1000;
const MAX_BYTES = 1 << 16;

const NAMES = ["LOG_LEVEL", "LOG_DEBUG"];

/** A file that is not there is as good as an empty one. */
function readBytes(path: string): Buffer {
  const fs = builtin("fs");
  try {
    const stats = fs.statSync(path);
    // Reading a pipe would block.
    if (!stats.isFile()) throw new Error("it is not a plain file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than 64 kB");
    return fs.readFileSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? ""))
      return Buffer.alloc(0);
    throw error;
  }
}

/** The values of `NAMES`. Other variables may stand beside them. It throws if the file makes no sense. */
function readValues(path: string, warn: (message: string) => void): (string | undefined)[] {
  const variables = parseEnvFile(readBytes(path));
  for (const name of variables.keys()) {
    const meant = NAMES.find((known) => !variables.has(known) && distance(name, known) <= 2);
    if (meant) warn(`${path} sets ${name}, which is ignored. Did you mean ${meant}?`);
  }
  return NAMES.map((name) => variables.get(name) || undefined);
}

/** Applies the file now and whenever it changes. The result stops that. */
export function watchFilterFile(file: string | URL, host: Host): () => void {
  // A later `chdir` must not move it.
  const path =
    typeof file === "string" ? builtin("path").resolve(file) : builtin("url").fileURLToPath(file);
  let applied = "";
  let complaint = "";

  function check(): void {
    try {
      const values = readValues(path, host.warnOnce);
      const text = NAMES.flatMap((name, index) =>
        values[index] ? `${name}=${values[index]}` : [],
      ).join(" ");
      if (text !== applied)
        host.overrideFilter({ level: values[0], debug: values[1] } as FilterOptions);
      complaint = "";
      if (text === applied) return;
      applied = text;
      writeNotice(
        host,
        text
          ? `${path} sets ${text}`
          : `${path} sets nothing any more, so the earlier settings are back`,
      );
    } catch (error) {
      const { message } = error as Error;
      if (message !== complaint)
        host.warnOnce(`${path} changes nothing: ${message}`, `watch ${uptime()}`);
      complaint = message;
    }
  }

  check();
  const { setInterval, clearInterval } = builtin("timers");
  const timer = outsideContext(() => setInterval(check, INTERVAL_MS).unref());
  return () => clearInterval(timer);
}
