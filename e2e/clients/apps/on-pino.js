// One app under `pino-http` or `hapi-pino`, on pino or on `asPino`. It visits itself, and ends.
import log from "@emitlog/log";
import { asPino } from "@emitlog/log-adapters/pino";
import logNode from "@emitlog/log-node";
import Hapi from "@hapi/hapi";
import hapiPino from "hapi-pino";
import { once } from "node:events";
import { createServer } from "node:http";
import { pino } from "pino";
import { pinoHttp } from "pino-http";

const [framework, loggerName] = process.argv.slice(2);
logNode({ format: "pino", destination: "stdout" });
const logger = loggerName === "pino" ? pino(pino.destination({ sync: true })) : asPino(log.notice);
const error = Object.assign(new TypeError("broken"), { code: "E_BROKEN" });

function work(requestLog) {
  requestLog.setBindings({ userId: 7 });
  requestLog.info({ total: 3 }, "paid by %s", "card");
  requestLog.debug("hidden");
  requestLog.fatal("the end");
}

async function visit(port) {
  for (const path of ["/orders?id=1", "/fail"])
    await (await fetch(`http://127.0.0.1:${port}${path}`)).text();
}

if (framework === "pino-http") {
  const logRequest = pinoHttp({ logger, customProps: ({ method }) => ({ verb: method }) });
  const server = createServer((request, response) => {
    logRequest(request, response);
    if (request.url === "/fail") Object.assign(response, { statusCode: 500, err: error });
    else work(request.log);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await visit(server.address().port);
  server.close();
} else {
  const server = Hapi.server({ host: "127.0.0.1", debug: false });
  await server.register({ plugin: hapiPino, options: { instance: logger } });
  server.route([
    {
      method: "GET",
      path: "/orders",
      handler: (request) => (work(request.logger), request.log(["warn"], "tagged"), "ok"),
    },
    { method: "GET", path: "/fail", handler: () => Promise.reject(error) },
  ]);
  await server.start();
  await visit(server.info.port);
  await server.stop();
}
