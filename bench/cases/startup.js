// Milliseconds to load a logger and start it, in a process that has loaded nothing else.
const [peer, loader] = process.argv.slice(2);
const { createRequire } = process.getBuiltinModule("node:module");
const require = createRequire(import.meta.url);
const load =
  loader === "require"
    ? require
    : (name) => import(name).then((module) => module.default ?? module);

const peers = {
  emitlog: async () => [await load("@emitlog/log"), (await load("@emitlog/log-node"))()],
  pino: async () => (await load("pino"))(),
  "log with log-node": async () => [await load("log"), (await load("log-node"))()],
  "emitlog for Lambda": async () => [
    await load("@emitlog/log"),
    (await load("@emitlog/log-aws-lambda"))(),
  ],
  Powertools: async () => new (await load("@aws-lambda-powertools/logger")).Logger(),
};

Object.assign(process.env, {
  AWS_LAMBDA_LOG_FORMAT: "JSON",
  AWS_LAMBDA_RUNTIME_API: "127.0.0.1:1",
});
const start = process.hrtime.bigint();
await peers[peer]();
console.log(Number(process.hrtime.bigint() - start) / 1e6);
