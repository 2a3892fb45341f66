// `pnpm bench` runs every suite, and `pnpm bench json text` only those.
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { ROUNDS } from "./measure.js";

const all = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(".js", ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${all.join(", ")}`);

console.log(`Node.js ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${ROUNDS} rounds`);
for (const name of chosen) await import(`./suites/${name}.js`);
