import { startEpoch } from "../filter/debug-list.ts";
import { getMasterWriter, setMasterWriter } from "../logger/master.ts";
import type { MasterWriter } from "../logger/types.ts";

export function registerMasterWriter<Writer extends MasterWriter>(writer: Writer): Writer {
  if ((getMasterWriter() ?? writer) !== writer) {
    throw new Error("Cannot register: Master log writer already registered");
  }
  if (typeof writer?.writeMessage !== "function") {
    throw new TypeError("Cannot register: a log writer needs a writeMessage method");
  }
  startEpoch();
  setMasterWriter(writer);
  return writer;
}

export function unregisterMasterWriter(): void {
  startEpoch();
  setMasterWriter(null);
}
