// Runs the same application under different settings.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const app = fileURLToPath(new URL("shop/app.js", import.meta.url));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(LOG_|DEBUG$|DIAGNOSTICS$)/.test(name),
);
const bold = (text) =>
  process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[1m${text}\x1b[22m` : text;

for (const settings of [
  {},
  { LOG_LEVEL: "info" },
  { LOG_LEVEL: "error", LOG_DEBUG: "payments" },
  { LOG_FORMAT: "json" },
]) {
  const command = [
    ...Object.entries(settings).map((pair) => pair.join("=")),
    "node examples/shop/app.js",
  ];
  console.log(`\n${bold(`$ ${command.join(" ")}`)}`);
  execFileSync(process.execPath, [app], {
    env: { ...Object.fromEntries(inherited), ...settings },
    stdio: ["ignore", 1, 1],
  });
}
