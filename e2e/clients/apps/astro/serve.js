import { createServer } from "node:http";
import { handler } from "./dist/server/entry.mjs";

const server = createServer(handler).listen(0, "127.0.0.1", () =>
  process.stderr.write(`http://127.0.0.1:${server.address().port}\n`),
);
