import { compare, printRatio, printTable, runCase, sampleInTurns, toMeans } from "../measure.js";
import "../on-demand/install.js";

const PEERS = ["otlp()", "otel() and the SDK", "the SDK alone"];

for (const protocol of ["http/protobuf", "http/json"]) {
  const samples = await sampleInTurns(PEERS, (peer) => ["otlp.js", peer, protocol]);
  const ns = toMeans(samples);
  const ms = await compare(PEERS, (peer) => runCase("otlp.js", [peer, protocol, "load"]));
  printTable(
    `To an OTLP server in ${protocol}`,
    ["Exporter", "Records a second", "Loading, ms"],
    PEERS.map((peer) => [peer, 1e9 / ns[peer], ms[peer]]),
  );
  for (const peer of PEERS.slice(1)) printRatio(samples, "otlp()", peer);
}

const lost = PEERS.map((peer) => [peer, runCase("otlp.js", [peer, "http/protobuf", "steady"])]);
printTable("At 10,000 records a second, with replies of 100 ms", ["Exporter", "Lost, %"], lost);
