// Draws the docs' pictures from the real output of their examples.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const path = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const [TEXT, LINE_HEIGHT, CHARACTER_WIDTH, MARGIN] = ["#ddd", 19, 7.83, 16];
const NAMED = {
  30: "#000",
  31: "#f14c4c",
  32: "#23d18b",
  33: "#e5c510",
  90: "#888",
  91: "#f66",
  93: "#f5f543",
  94: "#3b8eea",
  97: "#fff",
};
const BACKGROUNDS = { 41: "#cd3131", 43: "#e5c510" };

function cubeColor(index) {
  const steps = [36, 6, 1].map((size) => Math.floor((index - 16) / size) % 6);
  return `rgb(${steps.map((step) => step && 55 + step * 40)})`;
}

function toSpans(line) {
  return line
    .split("\x1b[")
    .map((part, index) => {
      const [, codes = "", text] = (index ? /^([\d;]*)m(.*)/ : /^()(.*)/).exec(part);
      const [first, , cube] = codes.split(";");
      const fill = first === "38" ? cubeColor(cube) : (NAMED[first] ?? TEXT);
      const weight = codes.endsWith(";1") || line.startsWith("$") ? ' font-weight="bold"' : "";
      return (
        text &&
        `<tspan fill="${fill}"${weight}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tspan>`
      );
    })
    .join("");
}

const withoutColors = (text) => text.replace(/\x1b\[[\d;]*m/g, "");

function toBackgrounds(line, top) {
  return [...line.matchAll(/\x1b\[\d+;(4[13])m(\w+)/g)].map(({ 1: code, 2: text, index }) => {
    const x = MARGIN + withoutColors(line.slice(0, index)).length * CHARACTER_WIDTH - 2;
    const width = text.length * CHARACTER_WIDTH + 4;
    return `<rect x="${x.toFixed(1)}" y="${top}" width="${width.toFixed(1)}" height="${LINE_HEIGHT - 1}" fill="${BACKGROUNDS[code]}"/>`;
  });
}

/** The lines that `command` prints. util-linux's `script` gives it a real terminal. */
function run(command, columns) {
  const output = execFileSync("script", ["-qec", `stty cols ${columns}; ${command}`, "/dev/null"], {
    cwd: path(""),
    env: { PATH: process.env.PATH, FORCE_COLOR: "2" },
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  return output.trim().split("\r\n");
}

function draw(file, typed, printed) {
  const lines = [`$ ${typed}`, ...printed];
  const width =
    Math.ceil(Math.max(...lines.map((line) => withoutColors(line).length)) * CHARACTER_WIDTH) +
    2 * MARGIN;
  const height = lines.length * LINE_HEIGHT + 2 * MARGIN;
  writeFileSync(
    path(file),
    [
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">`,
      '<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>',
      ...lines.flatMap((line, index) => toBackgrounds(line, MARGIN + index * LINE_HEIGHT)),
      ...lines.map(
        (line, index) =>
          `<text style="white-space: pre" x="${MARGIN}" y="${MARGIN + 14 + index * LINE_HEIGHT}">${toSpans(line)}</text>`,
      ),
      "</svg>\n",
    ].join("\n"),
  );
}

const request = run("node --stack-trace-limit=1 examples/failed-request.js", 90);
draw("docs/demo.svg", "node examples/failed-request.js", request);

const SUMMARIZE = "npx emitlog --summary app.log";
const summary = run(
  "node examples/incident.js | node packages/log-cli/bin/emitlog.js --summary",
  80,
);
draw("docs/summary.svg", SUMMARIZE, summary);

const lineOf = (words) => summary.findIndex((line) => line.includes(words));
const cause = summary.slice(lineOf("have in common"), lineOf("cause:") + 1);
draw("docs/cause.svg", SUMMARIZE, ["…", ...cause, "…"]);
