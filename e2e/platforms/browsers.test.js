// The browser writer in Firefox and WebKit. No driver is needed: each page asks the test for its next order.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { format } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launch } from "../../test-support/subprocess.js";
import { bundle } from "../browser/chromium.js";
import { APP, testMainCases } from "../browser/main-cases.js";
import { outsideFolder } from "../packed/install.js";
import { findTool } from "./tools.js";

const home = outsideFolder();

const BROWSERS = {
  Firefox(url) {
    // With no names to look up, it reaches only the test's server.
    writeFileSync(join(home, "user.js"), 'user_pref("network.dns.disabled", true);');
    const firefox = findTool(
      "Firefox",
      "Debian's package is firefox-esr",
      "firefox-esr",
      "firefox",
    );
    return [firefox, "--headless", "--no-remote", "--profile", home, url];
  },
  WebKit(url) {
    const places = ["x86_64", "aarch64"].flatMap((arch) =>
      ["4.1", "4.0"].map(
        (version) => `/usr/lib/${arch}-linux-gnu/webkit2gtk-${version}/MiniBrowser`,
      ),
    );
    const browser = findTool("WebKit", "Debian's package is webkit2gtk-driver", ...places);
    return [
      findTool("Xvfb", "Debian's packages are xvfb and xauth", "xvfb-run"),
      "-a",
      browser,
      url,
    ];
  },
};

const PAGE = `<link rel="icon" href="data:,"><body><script type="module">
  const calls = [];
  for (const name of ["error", "warn", "info", "debug", "log", "dirxml"]) {
    const print = console[name];
    console[name] = (...values) => (calls.push([name.replace("warn", "warning"), ...values]), print(...values));
  }
  const app = await import("/app.js");
  for (let answer = {}; ; ) {
    const order = await (await fetch("/next", { method: "POST", body: JSON.stringify(answer) })).json();
    if (order.url) { localStorage.clear(); location.href = order.url; break; }
    try {
      await new Function(...Object.keys(app), order.source)(...Object.values(app));
      await new Promise((done) => setTimeout(done));
      answer = { calls: calls.splice(0) };
    } catch (error) {
      answer = { error: String(error) };
    }
  }
</script>`;

describe.each(Object.keys(BROWSERS))("in %s", (name) => {
  const received = [];
  let server, browser, waiting;
  let pages = 0;

  /** Gives the page an order, and waits until it or the next page asks again. */
  async function order(data) {
    const asking = once(server, "asking");
    waiting.end(JSON.stringify(data));
    const [{ calls, error }] = await asking;
    if (error) throw new Error(error);
    return calls;
  }

  beforeAll(async () => {
    const script = await bundle(APP);
    server = createServer(async (request, response) => {
      if (request.url === "/app.js")
        response.writeHead(200, { "content-type": "text/javascript" }).end(script);
      else if (request.method === "GET")
        response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(PAGE);
      else if (request.url === "/next")
        server.emit("asking", await json(request), (waiting = response));
      else response.end(void received.push(...(await json(request))));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const [command, ...args] = BROWSERS[name](`http://127.0.0.1:${server.address().port}/`);
    browser = launch(command, args, { env: { HOME: home }, stdio: "ignore", detached: true });
    await once(server, "asking");
  });

  afterAll(async () => {
    server.close();
    server.closeAllConnections();
    if (!browser) return;
    process.kill(-browser.pid);
    await once(browser, "close");
  });

  async function start({ hash = "", before } = {}) {
    await order({ url: `/page-${++pages}${hash}` });
    const raw = (source) => order({ source });
    if (before) await raw(before);
    return {
      raw,
      say: async (source) => (await raw(source)).map(([, ...values]) => format(...values)),
    };
  }

  testMainCases(start);

  test("a change of the hash applies with no reload", async () => {
    const { say } = await start();
    await say('logBrowser(); location.hash = "log_debug=a";');
    await expect.poll(() => say('log.get("a").debug("d")')).toEqual(["● a d"]);
  });

  test("a batch is delivered when the page is left", async () => {
    const { say } = await start();
    await say(`logBrowser({ outputs: [batch({ interval: 1e6, flush: (records) => fetch("/logs", { method: "POST", body: JSON.stringify(records), keepalive: true }) })] });
      log.error("a"); log.error("b");`);
    expect(received).toEqual([]);
    await start();
    await expect.poll(() => received.map(({ message }) => message)).toEqual(["a", "b"]);
  });
});
