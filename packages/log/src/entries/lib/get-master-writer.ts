import { getMasterWriter as get } from "../../logger/master.ts";
import type { MasterWriter } from "../../logger/types.ts";
import type { LogWriter } from "../../writer/log-writer.ts";
import { registerMasterWriter } from "../../writer/registration.ts";

/** The master writer, or `null`. One that is not built on `LogWriter` may have only `writeMessage`. */
const getMasterWriter: {
  (): (MasterWriter & Partial<LogWriter>) | null;
  /** Makes `writer` the master writer. It throws if another one is. */
  register<Writer extends MasterWriter>(writer: Writer): Writer;
} = Object.assign(() => get(), { register: registerMasterWriter });

export default getMasterWriter;
