const BODY = `
  logNode();
  const app = express().get("/hi", (_, response) => response.end());
  const server = createServer((request, response) => withContext({ requestId: "r1" }, () => app(request, response)));
  server.listen(0, "127.0.0.1", () => fetch("http://127.0.0.1:" + server.address().port + "/hi").then(() => process.exit()));`;

/** The source of an Express app that serves itself one request under a context, in both module formats. */
export const expressApp = (name) => ({
  cjs: `const express = require("${name}"), logNode = require("@emitlog/log-node"), { withContext } = require("@emitlog/log-node/context"), { createServer } = require("node:http"); ${BODY}`,
  esm: `import express from "${name}"; import logNode from "@emitlog/log-node"; import { withContext } from "@emitlog/log-node/context"; import { createServer } from "node:http"; ${BODY}`,
});

export const EXPRESS_ENV = { LOG_FORMAT: "json", DEBUG: "express:*,router*" };

/** Each package's name, and what its router logs for that request. */
export const EXPRESS_VERSIONS = [
  ["express4", "express:router"],
  ["express5", "router"],
].map(([name, ns]) => [name, { level: "debug", ns, msg: "dispatching GET /hi", requestId: "r1" }]);
