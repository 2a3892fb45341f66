import type { Fields, Logger } from "@emitlog/log";
import {
  DescriptorDestination,
  type NodeLineOutput,
  NodePlatform,
  type NodeWriterOptions,
  StandardDestination,
  writeText,
} from "@emitlog/log-node/internal";
import { type Env, oneOf, readText, readVariable } from "@emitlog/log/internal";
import {
  byteFormats,
  formatNotice,
  type Host,
  type Output,
  type Platform,
} from "@emitlog/log/internal/writer";
import { invocationScope, readIds } from "./invocation.ts";
import { findLogDescriptor } from "./log-descriptor.ts";
import defer * as text from "./text-output.ts";

/** By level index. Lambda reads any name that it does not know, such as `warning`, as `INFO`. */
const LAMBDA_LEVELS = ["ERROR", "WARN", "INFO", "INFO", "DEBUG"] as const;

/** By `AWS_LAMBDA_LOG_LEVEL`, the highest level index that Lambda keeps. */
const KEPT = { trace: 4, debug: 4, info: 3, warn: 1, error: 0, fatal: -1 };

/** Users report that Lambda splits longer lines, which breaks their JSON. */
const MAX_BYTES = 250_000;

function describeLevel({ level, levelIndex }: Logger): Fields {
  return { level: LAMBDA_LEVELS[levelIndex], syslogLevel: level === "notice" ? level : undefined };
}

function createFormats(
  { keys }: NodeWriterOptions,
  describe: (logger: Logger) => Fields,
): Platform["formats"] {
  if (keys?.time || keys?.level) {
    throw new TypeError(
      "Invalid keys option: Lambda's level filter needs timestamp and level under those names",
    );
  }
  return byteFormats(keys, {
    dialect: {
      keys: { time: "timestamp", msg: "message" },
      reserved: ["requestId", "xrayTraceId", "tenantId", "syslogLevel"],
      describeLevel: describe,
    },
  });
}

/** What Lambda forces on the Node.js platform: its levels, its ids and its two log formats. */
export class LambdaPlatform extends NodePlatform {
  private readonly kept: number;

  constructor(host: Host, env: Env, options: NodeWriterOptions) {
    super(host, env, options, createFormats(options, describeLevel));
    const { runtime } = this;
    const stampCaller = runtime.stamp;
    runtime.stamp = (event) =>
      stampCaller ? { ...readIds(env), ...stampCaller(event) } : readIds(env);
    runtime.threshold = readVariable(env, ["AWS_LAMBDA_LOG_LEVEL"], oneOf(KEPT), host.warnOnce);
    runtime.maxBytes = MAX_BYTES;
    runtime.scope = invocationScope;
    this.kept = runtime.threshold ?? KEPT.trace;
  }

  override openOutput(spec: NodeLineOutput): Output {
    if (spec.destination !== undefined) return super.openOutput(spec);
    const format = this.host.readFormat(spec.format);
    if (format.isStyled) return text.openTextOutput(this.host, format);
    // Outside Lambda, a test runner may be watching `process.stdout`.
    const isInLambda = readText(this.env, "AWS_LAMBDA_RUNTIME_API");
    return this.outputs.add(format, (host) => [
      isInLambda
        ? new DescriptorDestination(findLogDescriptor(this.env), "stdout", host)
        : new StandardDestination("stdout", host),
    ]);
  }

  override start(lastShown: number): () => void {
    this.warnIfDiscarded(lastShown, "LOG_LEVEL or LOG_DEBUG");
    const stop = super.start(lastShown);
    // Client 3 takes an unhandled rejection, which is then no crash to Node.js. A first listener would swallow it.
    const onRejection = (): void => this.host.engine.notify("crash");
    if (this.host.engine.has("crash") && process.listenerCount("unhandledRejection"))
      process.prependListener("unhandledRejection", onRejection);
    return () => {
      process.off("unhandledRejection", onRejection);
      stop();
    };
  }

  /** Warns if Lambda would drop lines down to the level index that `asker` wants. */
  warnIfDiscarded(levelIndex: number, asker: string): void {
    if (levelIndex <= this.kept) return;
    const name = readText(this.env, "AWS_LAMBDA_LOG_LEVEL");
    const advice = `Set the function's application log level to ${LAMBDA_LEVELS[levelIndex]}`;
    this.host.warnOnce(
      `AWS_LAMBDA_LOG_LEVEL is ${name}, so Lambda discards lines that ${asker} asks for. ${advice}`,
      "discarded",
    );
  }

  /** At the lowest level that Lambda keeps, from `WARN` up. */
  override report(message: string): void {
    const level = this.kept > 0 ? "WARN" : this.kept ? "FATAL" : "ERROR";
    if (this.host.readFormat().isStyled) {
      const { fatal = console.error } = console as { fatal?: typeof console.error };
      const method = { WARN: console.warn, ERROR: console.error, FATAL: fatal }[level];
      return this.host.runOutput(() => method(`emitlog: ${message}`));
    }
    const line = `${formatNotice(
      this.host,
      message,
      createFormats(this.options, () => ({ level })).json(() => {}),
    )}\n`;
    if (writeText(findLogDescriptor(this.env), line)) writeText(2, line);
  }

  /** Client 3 takes a crash, and logs it with the console. */
  protected override mayCollect(source: string): boolean {
    const isTaken =
      readText(this.env, "AWS_LAMBDA_RUNTIME_API") &&
      process.listenerCount("uncaughtException") &&
      process.listenerCount("unhandledRejection");
    return source !== "crashes" || !isTaken;
  }

  protected override chooseColors(): number {
    return 0;
  }
}
