import { compare, printFigure, printTable, runCase } from "../measure.js";
import "../on-demand/install.js";

const PEERS = ["otlp()", "otel() and the SDK", "the SDK alone"];

for (const protocol of ["http/protobuf", "http/json"]) {
  const ns = await compare(PEERS, (peer) => runCase("otlp.js", [peer, protocol]));
  const ms = await compare(PEERS, (peer) => runCase("otlp.js", [peer, protocol, "load"]));
  printTable(
    `To an OTLP server in ${protocol}`,
    ["Exporter", "Records a second", "Loading, ms"],
    PEERS.map((peer) => [peer, 1e9 / ns[peer], ms[peer]]),
  );
  for (const peer of PEERS.slice(1)) printFigure(`otlp(), times ${peer}`, ns[peer] / ns["otlp()"]);
}
