// Milliseconds from a process that has loaded nothing to its first JSON line on stdout.
const { writeSync } = require("node:fs");

const [peer, loader] = process.argv.slice(2);
const load =
  loader === "require"
    ? require
    : (name) => import(name).then((module) => module.default ?? module);

async function emitlog(writer, options) {
  const log = await load("@emitlog/log");
  (await load(writer))(options);
  log.info("listening", { port: 3000 });
}

const peers = {
  emitlog: () =>
    emitlog("@emitlog/log-node", { level: "info", format: "json", destination: "stdout" }),
  // The defaults of `logService`, for a host that collects stdout.
  "emitlog's service recipe": async () =>
    emitlog("@emitlog/log-node", {
      defaultLevel: "info",
      overflow: "drop",
      format: "json",
      destination: "stdout",
      fields: { service: "shop" },
      redact: (await load("@emitlog/log/redact")).commonSecrets,
      collect: true,
      history: 200,
    }),
  pino: async () => (await load("pino"))({ level: "info" }).info({ port: 3000 }, "listening"),
  "emitlog for Lambda": () => emitlog("@emitlog/log-aws-lambda", { level: "info" }),
  Powertools: async () =>
    new (await load("@aws-lambda-powertools/logger")).Logger({ logLevel: "INFO" }).info(
      "listening",
      { port: 3000 },
    ),
};

Object.assign(process.env, {
  AWS_LAMBDA_LOG_FORMAT: "JSON",
  AWS_LAMBDA_RUNTIME_API: "127.0.0.1:1",
});
const start = process.hrtime.bigint();
peers[peer]().then(() => writeSync(3, `${Number(process.hrtime.bigint() - start) / 1e6}`));
