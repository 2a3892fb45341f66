import { serve } from "@hono/node-server";
import { createRequestHandler } from "react-router";
import * as build from "./build/server/index.js";

const handle = createRequestHandler(build);
serve({ fetch: (request) => handle(request), hostname: "127.0.0.1", port: 0 }, ({ port }) =>
  process.stderr.write(`http://127.0.0.1:${port}\n`),
);
