// With the argument `bare`, the request logger is a middleware, and gets whatever the handlers return.
import { requestLogger } from "emitlog/adapters/fetch";
import logService from "emitlog/node/service";
import { H3, HTTPError, redirect } from "h3";
import { toNodeHandler } from "h3/node";
import { createServer } from "node:http";
import * as recipe from "./h3.js";

logService();
const logRequest = requestLogger({ responseHeader: "x-request-id" });
const bare = new H3().use((event, next) => logRequest(event.req, next));
const isBare = process.argv[2] === "bare";
(isBare ? bare : recipe.app)
  .get("/object", () => ({ status: "paid", id: 7 }))
  .get("/text", () => "hello")
  .get("/zero", () => 0)
  .get("/created", (event) => ((event.res.status = 201), "made"))
  .get("/moved", () => redirect("/text"))
  .get("/denied", () => Promise.reject(new HTTPError({ status: 403 })))
  .get("/nothing", (event) => void (event.res.status = 204))
  .get("/returned", () => new Error("broken"))
  .get("/fail", () => Promise.reject(new Error("broken")));

const server = createServer(toNodeHandler(isBare ? bare : recipe)).listen(0, "127.0.0.1", () =>
  process.stderr.write(`http://127.0.0.1:${server.address().port}\n`),
);
