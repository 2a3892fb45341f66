import { shared, store } from "../logger/shared.ts";
import type { MasterWriter } from "../logger/types.ts";

export function registerMasterWriter<Writer extends MasterWriter>(writer: Writer): Writer {
  if (store.masterWriter && store.masterWriter !== writer) {
    throw new Error("Cannot register: Master log writer already registered");
  }
  if (typeof writer?.writeMessage !== "function") {
    throw new TypeError("Cannot register: a log writer needs a writeMessage method");
  }
  shared.epoch++;
  return (store.masterWriter = shared.informedWriter = writer);
}

export function unregisterMasterWriter(): void {
  shared.epoch++;
  store.masterWriter = shared.informedWriter = null;
}
