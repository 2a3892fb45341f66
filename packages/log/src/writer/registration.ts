import { startEpoch } from "./filter/debug-list.ts";
import { getMasterWriter, setMasterWriter } from "../logger/master.ts";
import type { MasterWriter } from "../logger/types.ts";

/** Throws if another writer runs, unless that may be replaced and can be closed. */
export function checkVacancy(mayReplace?: boolean): void {
  const running = getMasterWriter();
  if (!running || (mayReplace && "close" in running)) return;
  const remedy = "close" in running ? "Pass { replace: true } to take over" : "Start only one";
  throw new Error(`Cannot register: Master log writer already registered. ${remedy}`);
}

/** Closes the running writer, which steps down at once. The result is that of its flush. */
export const closeMasterWriter = (): unknown =>
  (getMasterWriter() as { close(): unknown } | null)?.close();

/** For a `/register` entry, which a bundler or a preload may run more than once. */
export function startUnlessRunning(Writer: new () => unknown): void {
  if (!getMasterWriter()) new Writer();
}

export function registerMasterWriter<Writer extends MasterWriter>(writer: Writer): Writer {
  if (getMasterWriter() !== writer) checkVacancy();
  if (typeof writer?.writeMessage !== "function") {
    throw new TypeError("Cannot register: a log writer needs a writeMessage method");
  }
  changeMasterWriter(writer);
  return writer;
}

export function changeMasterWriter(writer: MasterWriter | null): void {
  startEpoch();
  setMasterWriter(writer);
}
