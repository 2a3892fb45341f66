import type { Fields, LogEvent, Logger } from "@emitlog/log";
import {
  consoleMethods,
  type Env,
  type Format,
  oneOf,
  type Output,
  readOption,
  readText,
  type Session,
  type VariableReader,
} from "@emitlog/log/internal";
import {
  DescriptorSink,
  type NodeLineOutput,
  NodePlatform,
  type NodeWriterOptions,
  parseFormat,
  StandardSink,
  writeAll,
} from "@emitlog/log-node/internal";
import { invocationScope, readIds } from "./invocation.ts";

/** By level index. Lambda reads any name that it does not know, such as `warning`, as `INFO`. */
const LAMBDA_LEVELS = ["ERROR", "WARN", "INFO", "INFO", "DEBUG"] as const;

/** By `AWS_LAMBDA_LOG_LEVEL`, the highest level index that Lambda keeps. */
const KEPT = { trace: 4, debug: 4, info: 3, warn: 1, error: 0, fatal: -1 };

/** Users report that Lambda splits longer lines, which breaks their JSON. */
const MAX_BYTES = 250_000;

function describeLevel({ level, levelIndex }: Logger): Fields {
  return { level: LAMBDA_LEVELS[levelIndex], syslogLevel: level === "notice" ? level : undefined };
}

/** Without a descriptor of the platform's, the runtime's console writes to these, and a freeze strands what they queue. */
function makeStandardStreamsBlocking(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(
      true,
    );
  }
}

/** What Lambda forces on the Node.js platform: its levels, its ids and its two log formats. */
export class LambdaPlatform extends NodePlatform {
  private kept = KEPT.trace;
  private defaultFormat: Format = "text";

  constructor(env: Env, options: NodeWriterOptions) {
    if (options.keys?.time || options.keys?.level) {
      throw new TypeError(
        "Invalid keys option: Lambda's level filter needs timestamp and level under those names",
      );
    }
    super(env, options, {
      keys: { time: "timestamp", msg: "message" },
      stampKeys: ["requestId", "xrayTraceId", "tenantId", "syslogLevel"],
      describeLevel,
    });
  }

  readThreshold(readVariable: VariableReader): number | undefined {
    const kept = readVariable(["AWS_LAMBDA_LOG_LEVEL"], oneOf(KEPT));
    this.kept = kept ?? this.kept;
    return kept;
  }

  scope(): object {
    return invocationScope();
  }

  override prepare(session: Session): void {
    super.prepare(session);
    const { env, stamp: stampCaller } = this;
    this.stamp = (event) =>
      stampCaller ? { ...readIds(env), ...stampCaller(event) } : readIds(env);
    session.settings.limits.bytes = Math.min(session.settings.limits.bytes, MAX_BYTES);
    const isJson = readText(env, "AWS_LAMBDA_LOG_FORMAT").toUpperCase() === "JSON";
    this.defaultFormat =
      readOption("format", this.options.format, parseFormat) ??
      (isJson ? "json" : session.readVariable(["LOG_FORMAT"], parseFormat)) ??
      "text";
  }

  override openOutput(session: Session, spec: NodeLineOutput = {}): Output {
    const format = readOption("format", spec.format, parseFormat) ?? this.defaultFormat;
    if (spec.destination !== undefined) return super.openOutput(session, { ...spec, format });
    if (format === "json") {
      // Outside Lambda, a test runner may be watching `process.stdout`.
      const isInLambda = readText(this.env, "AWS_LAMBDA_RUNTIME_API");
      return this.addOutput(format, (host) => [
        isInLambda ? new DescriptorSink(1, "stdout", host) : new StandardSink("stdout", host),
      ]);
    }
    makeStandardStreamsBlocking();
    return {
      format,
      render: this.createRenderer(format),
      write: (line: string, _: LogEvent, levelIndex: number) =>
        console[consoleMethods[levelIndex]!](line),
    };
  }

  override start(session: Session): void {
    super.start(session);
    const { threshold, rules } = session.filter;
    const asked = Math.max(threshold, ...rules.map((rule) => rule.threshold ?? -1));
    this.warnIfDiscarded(asked, "LOG_LEVEL or LOG_DEBUG");
  }

  /** Warns if Lambda would drop lines down to the level index that `asker` wants. */
  warnIfDiscarded(levelIndex: number, asker: string): void {
    if (levelIndex <= this.kept) return;
    const name = readText(this.env, "AWS_LAMBDA_LOG_LEVEL");
    const advice = `Set the function's application log level to ${LAMBDA_LEVELS[levelIndex]}`;
    this.session.warnOnce(
      `AWS_LAMBDA_LOG_LEVEL is ${name}, so Lambda discards lines that ${asker} asks for. ${advice}`,
      "discarded",
    );
  }

  /** At the lowest level that Lambda keeps, from `WARN` up. */
  override report(message: string): void {
    const level = this.kept > 0 ? "WARN" : this.kept ? "FATAL" : "ERROR";
    if (this.defaultFormat !== "json") {
      const { fatal = console.error } = console as { fatal?: typeof console.error };
      ({ WARN: console.warn, ERROR: console.error, FATAL: fatal })[level](`emitlog: ${message}`);
      return;
    }
    const line = this.formatNotice("json", message).replace('"level":"WARN"', `"level":"${level}"`);
    if (writeAll(1, line)) writeAll(2, line);
  }

  protected override chooseColors(): number {
    return 0;
  }
}
