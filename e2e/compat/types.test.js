// What the type checker takes, and what it refuses. Each `@ts-expect-error` fails if its line compiles.
import { expect, test } from "vitest";
import { exampleFolder } from "../../test-support/examples.js";
import { compileIn } from "../../test-support/typescript.js";

const FOLDER = exampleFolder("types");

const SETTINGS = `
  import logNode, { type NodeWriterOptions } from "@emitlog/log-node";
  import NodeLogWriter from "@emitlog/log-node/lib/writer";
  import logLambda from "@emitlog/log-aws-lambda";
  import logBrowser from "@emitlog/log-browser";
  import logLite from "@emitlog/log-browser/lite";
  import logEdge from "@emitlog/log-edge";
  declare const text: string, maybe: string | undefined, isDev: boolean;
  enum Level { Info = "info" }

  const writer = logNode({ level: "info", format: "json", time: "abs" });
  logNode({ level: text, format: text, time: text });
  logNode({ level: maybe, format: maybe ?? "json", time: true });
  logNode({ level: isDev ? "debug" : "INFO", format: isDev ? "pretty" : "json" });
  logNode({ level: Level.Info, format: ({ message }) => message, transform: (record) => record });
  const options: NodeWriterOptions = { level: text, format: "gcp" };
  const format: "json" | "text" | "pretty" | "pino" | "gcp" | "ecs" | "datadog" | "logfmt" | Function | undefined = options.format;
  logNode(options);
  logNode({ ...options, history: 1 });
  writer.configure({ level: text });
  logLambda({ level: text, format: "json" });
  logLite({ level: text });
  class Own extends NodeLogWriter {
    override configure(changes: { level?: string }) { super.configure(changes); }
  }
  ${[
    'logNode({ level: "inof" })',
    'logNode({ level: isDev ? "debug" : "inof" })',
    'logNode({ level: text, format: "jsno" })',
    'logNode({ time: "absolute" })',
    'logNode({ defaultLevel: "inof" })',
    'logNode({ outputs: [{ format: "jsno" }] })',
    'logNode({ levle: "info" })',
    'writer.configure({ level: "inof" })',
    'logLambda({ level: "inof" })',
    'logBrowser({ format: "gcp" })',
    'logLite({ level: "inof" })',
    'logEdge({ level: "inof" })',
  ]
    .map((line) => `// @ts-expect-error\n${line};`)
    .join("\n")}`;

const declaredFields = (core, node) => `
  import log from "${core}";
  import logNode from "${node}";
  import { addContext, withContext } from "${node}/context";
  declare module "${core}" { interface LogFields { userId: number } }
  interface Order { id: string }
  declare const order: Order, anything: object;
  log.with({ userId: 1, other: "a" }).with(order).with(anything).with({});
  withContext({ userId: 1, other: "a" }, () => addContext(order));
  logNode({ fields: { service: "shop" } });
  // @ts-expect-error
  log.with({ userId: "1" });
  // @ts-expect-error
  withContext({ userId: "1" }, () => {});
  // @ts-expect-error
  addContext({ userId: "1" });
  // @ts-expect-error
  logNode({ fields: { userId: "1" } });`;

function compile(name, source, module) {
  const compiled = compileIn(FOLDER, { [name]: source }, { module });
  return { ...compiled, faults: compiled.findFaults() };
}

test.each([
  ["mts", "nodenext"],
  ["cts", "nodenext"],
  ["ts", "preserve"],
])("declared fields and settings are checked in a .%s file under %s", (ending, module) => {
  expect(
    compile(`packages.${ending}`, declaredFields("@emitlog/log", "@emitlog/log-node"), module)
      .faults,
  ).toEqual([]);
  expect(
    compile(`single.${ending}`, declaredFields("emitlog", "emitlog/node"), module).faults,
  ).toEqual([]);
  expect(compile(`settings.${ending}`, SETTINGS, module).faults).toEqual([]);
});

test("each member of a logger, and each option, has documentation", () => {
  const { program, sources, faults } = compile(
    "documented.mts",
    `import type { Logger, LogRecord, RecordOutput, ScopedLogger } from "@emitlog/log";
    import type { NodeWriterOptions } from "@emitlog/log-node";
    type Given<Type> = Exclude<Type, undefined | false>;
    type Of<Fn extends (...args: any[]) => unknown, Place extends number> = Given<Parameters<Fn>[Place]>;
    declare const all: [
      Logger, ScopedLogger, LogRecord, RecordOutput, NodeWriterOptions,
      Given<NodeWriterOptions["rotate"]>, Given<NodeWriterOptions["throttle"]>, Given<NodeWriterOptions["limits"]>,
      Extract<Given<NodeWriterOptions["outputs"]>[number], { destination?: unknown }>,
      import("@emitlog/log-browser").BrowserWriterOptions, import("@emitlog/log-edge").EdgeWriterOptions,
      import("@emitlog/log-aws-lambda").LambdaWriterOptions, import("@emitlog/log/batch").BatchOptions,
      import("@emitlog/log/timing").TimedOptions, import("@emitlog/log-node/http").RequestLoggerOptions,
      import("@emitlog/log-node/otel").OtelOptions, import("@emitlog/log-adapters/pino").PinoChildOptions,
      import("@emitlog/log-aws-lambda/handler").WithLoggingOptions,
      Of<typeof import("@emitlog/log-node/context").withContext, 2>,
    ];`,
  );
  const checker = program.getTypeChecker();
  const tuple = checker.getTypeAtLocation(
    sources[0].statements.at(-1).declarationList.declarations[0],
  );
  const members = checker.getTypeArguments(tuple).flatMap((type) => type.getProperties());
  expect([faults, members.length > 120]).toEqual([[], true]);
  expect(
    members
      .filter((member) => !member.getDocumentationComment(checker).length)
      .map(({ name }) => name),
  ).toEqual([]);
});

test("code that is typed against the usual members of winston's Logger compiles", () => {
  const { faults } = compile(
    "winston.mts",
    `import log from "@emitlog/log";
    import { asWinston, type WinstonAdapter } from "@emitlog/log-adapters/winston";
    import type { Logger } from "winston";
    ${["Logger", "WinstonAdapter"]
      .map(
        (type) => `
      export function use${type}(logger: ${type}): boolean {
        const child: ${type} = logger.child({ id: 1 }).info("m", { a: 1 }).http("%d", 1).error(new Error("e")).silly({ message: "m" });
        child.log("info", "m", 1).log({ level: "warn", message: "m", a: 1 }).profile("job", { level: "debug" });
        [logger.level, logger.silent, logger.defaultMeta] = ["debug", false, { service: "shop" }];
        logger.startTimer().done({ message: "m" });
        logger.on("finish", () => {}).end();
        return logger.isDebugEnabled() && logger.isLevelEnabled("http") && logger.levels.info === 2;
      }`,
      )
      .join("")}
    useWinstonAdapter(asWinston(log));`,
  );
  expect(faults).toEqual([]);
});

test("added outputs, custom levels and transports have their types", () => {
  const { faults } = compile(
    "moving.mts",
    `import log from "@emitlog/log";
    import { asPino, type PinoAdapter } from "@emitlog/log-adapters/pino";
    import { asWinston, type WinstonAdapter } from "@emitlog/log-adapters/winston";
    import logBrowser from "@emitlog/log-browser";
    import logNode, { type NodeWriterOptions } from "@emitlog/log-node";
    import { PassThrough } from "node:stream";
    import { batch } from "@emitlog/log/batch";
    import type { LogWriter, RecordOutput } from "@emitlog/log/types";
    import winston from "winston";

    const writer = logNode({ redact: { paths: ["a"], censor: (value, path) => path.join() + value } });
    const anyWriter: LogWriter = writer;
    await writer.addOutput({ destination: "a.log", namespaces: "a", filter: ({ fields }) => fields.a })();
    writer.addOutput(batch({ namespaces: ["a"], filter: ({ levelName }) => levelName === "fatal" }));
    anyWriter.addOutput(({ message }) => message.length);
    // @ts-expect-error
    logBrowser().addOutput({ destination: "a.log" });

    const base: NodeWriterOptions = { outputs: [new PassThrough({ objectMode: true })] };
    logNode({ ...base, redact: [...(base.redact ?? []), "pin"] });
    const outputs: RecordOutput[] = [new PassThrough(), { write() {}, filter: ({ level }) => level === "info" }];
    writer.addOutput({ write() {}, filter: ({ message }) => message.length });
    logNode({ outputs });

    const fromPino = asPino(log, { customLevels: { audit: 35 }, level: "audit", ownLevelNames: true });
    fromPino.child({}).child({}).audit("m");
    // @ts-expect-error
    fromPino.http("m");
    // @ts-expect-error
    asPino(log, { customLevel: {} });

    const fromWinston = asWinston(log, { levels: winston.config.syslog.levels });
    fromWinston.child({}).crit("m", 1).add(new winston.transports.Console()).notice("m").isEmergEnabled();
    fromWinston.level = undefined;
    fromWinston.transports[0]!.level = "debug";
    asWinston(log, { levels: { audit: 0 } }).audit("m");
    // @ts-expect-error
    asWinston(log, { ownLevelNames: true }).crit("m");

    const all: [PinoAdapter[], WinstonAdapter[]] = [[log].map(asPino), [log].map(asWinston)];
    all[0].push(fromPino);
    all[1].push(fromWinston);`,
  );
  expect(faults).toEqual([]);
});
