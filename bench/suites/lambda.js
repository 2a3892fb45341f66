import { compare, printTable, printFigure, runCase } from "../measure.js";

const ns = await compare(["emitlog", "Powertools"], (peer) => runCase("lambda.js", [peer]));
printTable("A Lambda JSON line to a file", ["Logger", "ns"], Object.entries(ns));
printFigure("Times as fast as Powertools", ns.Powertools / ns.emitlog);
