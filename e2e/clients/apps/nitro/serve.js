import { createServer } from "node:http";
import { listener } from "./.output/server/index.mjs";

const server = createServer(listener).listen(0, "127.0.0.1", () =>
  process.stderr.write(`http://127.0.0.1:${server.address().port}\n`),
);
