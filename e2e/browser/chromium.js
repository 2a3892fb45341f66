import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { serve } from "../../test-support/server.js";
import { E2E, findOnPath } from "../../test-support/subprocess.js";

/** `CHROME_PATH`, else an installed Chrome or Chromium, else on Linux the one that a package ships. */
async function findChromium() {
  const executablePath =
    process.env.CHROME_PATH ?? findOnPath("chromium") ?? findOnPath("google-chrome");
  if (executablePath) return { executablePath };
  if (process.platform !== "linux") return { channel: "chrome" };

  const folder = unpackChromium();
  return {
    executablePath: join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, "lib") },
  };
}

/** The package's own unpacking leaves out the system libraries, and races between test files. */
function unpackChromium() {
  const packed = realpathSync(join(E2E, "node_modules/@sparticuz/chromium/bin"));
  const folder = join(packed, "unpacked");
  if (existsSync(folder)) return folder;
  const draft = mkdtempSync(`${folder}-`);
  const read = (name) => brotliDecompressSync(readFileSync(join(packed, `${name}.br`)));
  writeFileSync(join(draft, "chromium"), read("chromium"), { mode: 0o755 });
  for (const name of ["al2023.tar", "swiftshader.tar"])
    execFileSync("tar", ["-xC", draft], { input: read(name) });
  try {
    renameSync(draft, folder);
  } catch {
    // Another test file was first.
    rmSync(draft, { recursive: true });
  }
  return folder;
}

export async function launchChromium() {
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-gpu",
  ];
  return chromium.launch({ ...(await findChromium()), args });
}

export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: E2E },
    absWorkingDir: E2E,
    bundle: true,
    write: false,
    format: "esm",
    ...options,
  });
  return outputFiles[0].text;
}

/** Keeps a browser for this file's tests. `open` loads a page whose `/app.js` is the bundled `source`. */
export function useChromium() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async function open(source, { hash = "", before, onRequest, headers } = {}) {
    const script = source && (await bundle(source));
    const url = await serve((request, response) => {
      if (request.url === "/app.js")
        response
          .writeHead(200, { "content-type": "text/javascript", "access-control-allow-origin": "*" })
          .end(script);
      else if (request.method === "POST") onRequest(request, response);
      else
        response
          .writeHead(200, { "content-type": "text/html", ...headers })
          .end('<link rel="icon" href="data:,"><body id="page">');
    });
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const messages = [];
    page.on("console", (message) => messages.push(message));
    await page.goto(`${url}/${hash}`);
    if (before) await page.evaluate(before);
    return { page, url, messages, read: () => readMessages(page, messages) };
  };
}

/** Takes the console's messages so far, each as its method and its arguments. */
async function readMessages(page, messages) {
  await page.evaluate("0");
  return Promise.all(
    messages
      .splice(0)
      .map(async (message) => [
        message.type(),
        ...(await Promise.all(message.args().map((value) => value.jsonValue()))),
      ]),
  );
}

/** Runs the page's bundle, and then `source` with the bundle's exports in scope. */
export const inPage = (page, source) =>
  page.evaluate(
    `import("/app.js").then((app) => new Function(...Object.keys(app), ${JSON.stringify(source)})(...Object.values(app)))`,
  );
