import { printTable, sampleInTurns, toMeans } from "./measure.js";

/** Prints the CPU time that each of `peers` adds to a request of `cases/server.js`, and gives those times by round. */
export async function compareServers(title, peers, ...args) {
  const { none, ...samples } = await sampleInTurns(["none", ...peers], (peer) => [
    "server.js",
    peer,
    ...args,
  ]);
  const added = Object.fromEntries(
    peers.map((peer) => [peer, samples[peer].map((time, round) => time - none[round])]),
  );
  printTable(
    title,
    ["Logging", "CPU time added, µs"],
    [["none, for the whole request", toMeans({ none }).none], ...Object.entries(toMeans(added))],
  );
  return added;
}
