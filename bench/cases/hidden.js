// A debug call that the settings hide, in a program whose 50 other loggers are in use and write lines.
import { timeCalls } from "./time-calls.js";
import { redirect } from "./time-lines.js";

redirect(2);

async function logStyle(core, writer, options) {
  const { default: log } = await import(core);
  (await import(writer)).default(options);
  return (name) => log.get("app").get(name);
}

async function debugStyle(name) {
  const { default: createDebug } = await import(name);
  createDebug.enable("shown:*");
  return (name) => ({ debug: createDebug(`app:${name}`), error: createDebug(`shown:${name}`) });
}

const peers = {
  emitlog: () => logStyle("@emitlog/log", "@emitlog/log-node"),
  "emitlog, where no output wants it": () =>
    logStyle("@emitlog/log", "@emitlog/log-node", {
      level: "debug",
      outputs: [{ namespaces: "app=error,audit" }],
    }),
  log: () => logStyle("log", "log-node"),
  async pino() {
    const root = (await import("pino")).default(process.stderr);
    return (name) => root.child({ name });
  },
  debug: () => debugStyle("debug"),
  "log-debug": () => debugStyle("@emitlog/log-debug"),
  async winston() {
    const { createLogger, transports } = (await import("winston")).default;
    const root = createLogger({ transports: [new transports.Stream({ stream: process.stderr })] });
    return (name) => root.child({ name });
  },
  async LogTape() {
    const { configure, getConsoleSink, getLogger } = await import("@logtape/logtape");
    await configure({
      sinks: { console: getConsoleSink() },
      loggers: [
        { category: [], lowestLevel: "warning", sinks: ["console"] },
        { category: ["logtape", "meta"], lowestLevel: "warning" },
      ],
    });
    return (name) => getLogger(["app", name]);
  },
};

const getLogger = await peers[process.argv[2]]();
const others = Array.from({ length: 50 }, (_, index) => getLogger(`other-${index}`));
for (let index = 0; index < 5000; index++) {
  others[index % 50].debug("warming up %d", index);
  others[index % 50].error("warming up %d", index);
}

const logger = getLogger("db");
timeCalls((count) => {
  for (let index = 0; index < count; index++) logger.debug("fetched %d rows", index);
});
