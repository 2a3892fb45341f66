// Runs a service whose request fails, and then one application under different settings.
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const service = fileURLToPath(new URL("failed-request.js", import.meta.url));
const app = fileURLToPath(new URL("shop/app.js", import.meta.url));
const command = fileURLToPath(new URL("../packages/log-cli/bin/emitlog.js", import.meta.url));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(LOG_|DEBUG$|DIAGNOSTICS$)/.test(name),
);
const bold = (text) =>
  process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[1m${text}\x1b[22m` : text;

const envWith = (settings) => ({ ...Object.fromEntries(inherited), ...settings });
const announce = (settings, rest = "shop/app.js") =>
  console.log(
    `\n${bold(
      `$ ${Object.entries(settings)
        .map(([name, value]) => `${name}=${value} `)
        .join("")}node examples/${rest}`,
    )}`,
  );

const forPeople = { LOG_FORMAT: "pretty" };
announce(forPeople, "failed-request.js");
execFileSync(process.execPath, [service], { env: envWith(forPeople), stdio: ["ignore", 1, 1] });

const pretty = { LOG_FORMAT: "pretty", LOG_DEBUG: "payments" };
const json = { LOG_FORMAT: "json", LOG_LEVEL: "warning" };
for (const settings of [pretty, json]) {
  announce(settings);
  execFileSync(process.execPath, [app], { env: envWith(settings), stdio: ["ignore", 1, 1] });
}

announce(json, "shop/app.js 2>&1 | emitlog");
const { stderr: input } = spawnSync(process.execPath, [app], { env: envWith(json) });
execFileSync(process.execPath, [command], { input, stdio: ["pipe", 1, 1] });
