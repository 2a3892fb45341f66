import { compareInTurns, printTable, printFigure } from "../measure.js";

const ns = await compareInTurns(["emitlog", "Powertools"], (peer) => ["lambda.js", peer]);
printTable("A Lambda JSON line to a file", ["Logger", "ns"], Object.entries(ns));
printFigure("Times as fast as Powertools", ns.Powertools / ns.emitlog);
