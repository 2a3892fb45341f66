// Counts the records in OTLP requests, by a word that each has once. A GET gives the count.
// Its argument is how many milliseconds each reply takes.
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";

const delay = Number(process.argv[2]);
let count = 0;
const server = createServer(async (request, response) => {
  const body = await buffer(request);
  for (let at = body.indexOf("order saved"); at >= 0; at = body.indexOf("order saved", at + 1))
    count++;
  if (delay) await setTimeout(delay);
  response.end(request.method === "GET" ? String(count) : "");
}).listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
