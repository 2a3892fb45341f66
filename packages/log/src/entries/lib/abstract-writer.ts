import type { Env } from "../../common/environment.ts";
import { LogWriter as Base, startWriter } from "../../writer/log-writer.ts";

// In npm `log` it is a plain function, so a subclass may run `LogWriter.call(this, env, options)`.
const LogWriter: typeof Base = new Proxy(Base, {
  apply(_, writer: unknown, [env, options]: [Env, object?]): void {
    if (!(writer instanceof Base)) throw new Error("LogWriter cannot be invoked without new");
    startWriter(writer, env, options);
  },
});
type LogWriter = Base;

export default LogWriter;
