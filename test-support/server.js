import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Serves on 127.0.0.1 until the current test ends, and gives the server's address. A concurrent test passes its own hook. */
export async function serve(handler, onFinished = onTestFinished) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
