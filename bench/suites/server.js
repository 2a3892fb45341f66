import { compareServers } from "../compare-servers.js";
import { printRatio } from "../measure.js";

const PEERS = [
  "emitlog",
  "lean pino",
  "pino-http",
  "emitlog buffered",
  "lean pino batched",
  "pino-http batched",
];
const added = await compareServers("A server's requests", PEERS);
printRatio(added, "emitlog", "lean pino");
printRatio(added, "emitlog", "pino-http");
printRatio(added, "emitlog buffered", "lean pino batched");
printRatio(added, "emitlog buffered", "pino-http batched");
