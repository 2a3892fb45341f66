import { emitLog } from "@emitlog/log/internal";
import { createRequire, syncBuiltinESMExports } from "node:module";
import util from "node:util";
import { createBrowserDebug } from "./browser.ts";
import { createDebug } from "./node.ts";
import { createEventLogger, isRouted } from "./lines.ts";

/** The files through which `debug` 2.6 to 4.4 is loaded on Node.js. */
const DEBUG_ENTRY = /[\\/]node_modules[\\/]debug[\\/](src[\\/](index|node|browser)|node)\.js$/;

/**
 * `debug` is CommonJS, so an `import` of it also ends in the CommonJS loader. Stepping in there
 * needs no loader thread, and catches imports that were resolved before this ran.
 */
export function redirectDebug(): void {
  const { extensions } = createRequire("/");
  const load = extensions[".js"];
  extensions[".js"] = function (module, filename, ...rest): unknown {
    if (!DEBUG_ENTRY.test(filename)) return load.call(this, module, filename, ...rest);
    module.exports = filename.endsWith("browser.js") ? createBrowserDebug() : createDebug;
  };
}

/** Routes the sections that `NODE_DEBUG` enables. Node's own never pass through `util.debuglog`. */
export function redirectDebuglog(): void {
  const { debuglog } = util;
  function routed(
    section: string,
    onFirstCall?: (logger: util.DebugLoggerFunction) => void,
  ): util.DebugLogger {
    if (!debuglog(section).enabled) return debuglog(section, onFirstCall);
    const original = debuglog(section) as (...args: unknown[]) => void;
    const logger = createEventLogger(String(section).toLowerCase());
    const write = (...args: unknown[]): void => {
      const callback = onFirstCall;
      onFirstCall = undefined;
      callback?.(write);
      if (isRouted()) emitLog(logger, undefined, ...args);
      else original(...args);
    };
    return Object.assign(write, { enabled: true });
  }
  Object.assign(util, { debuglog: routed, debug: routed });
  syncBuiltinESMExports();
}
