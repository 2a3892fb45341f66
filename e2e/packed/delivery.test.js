// `otlp` and `batch` from the tarballs, among the other code of a real program: its bundler, and its undici.
import { build } from "esbuild";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { runCommand, runNode, withLog } from "../../test-support/subprocess.js";
import { countLost, startBackend } from "../apps/otlp-backend.js";
import { installProject, outsideFolder, pack, tarballsIn, tool } from "./install.js";
import { RUNTIMES } from "./runtimes.js";

const outside = outsideFolder();
const app = join(outside, "app");
let node24;

beforeAll(async () => {
  await pack(outside);
  await installProject(app, {
    dependencies: {
      ...tarballsIn(outside),
      // Its minifier deletes a call that stands within the argument of a function that it inlines.
      webpack: "5.114.1",
      rollup: "4",
      "@rollup/plugin-node-resolve": "16",
      "@rollup/plugin-terser": "0.4",
      nock: "15",
      undici7: "npm:undici@7",
      undici8: "npm:undici@8",
    },
  });
  node24 = await RUNTIMES.node24.install(join(outside, "node24"));
});

const BUNDLERS = {
  esbuild: (entry, outfile) =>
    build({ entryPoints: [entry], outfile, bundle: true, minify: true, platform: "node" }),
  webpack(entry, file) {
    const config = {
      mode: "production",
      target: "node",
      entry,
      output: { path: "/", filename: file.slice(1) },
    };
    const script = `require("webpack")(${JSON.stringify(config)}, (error, stats) => process.exit(+(error || stats.hasErrors())))`;
    return tool(app, process.execPath, "-e", script);
  },
  rollup(input, file) {
    const script = `const plugins = [require("@rollup/plugin-node-resolve")(), require("@rollup/plugin-terser")()];
      require("rollup").rollup({ input: ${JSON.stringify(input)}, plugins }).then((all) => all.write({ file: ${JSON.stringify(file)}, format: "cjs" }))`;
    return tool(app, process.execPath, "-e", script);
  },
};

describe.each(Object.keys(BUNDLERS))("minified by %s", (bundler) => {
  test.each(["node", "node/service", "edge", "browser", "aws-lambda"])(
    "the writer of log-%s gets a record to otlp and to batch",
    async (writer) => {
      const [entry, bundle] = [join(app, "entry.mjs"), join(outside, "bundle.cjs")];
      writeFileSync(
        entry,
        `import log from "@emitlog/log"; import start from "@emitlog/log-${writer}";
        import { otlp } from "@emitlog/log/otlp"; import { batch } from "@emitlog/log/batch";
        const flush = ([{ message }]) => void process.stdout.write(message);
        start({ outputs: [otlp({ url: process.env.URL, protocol: "http/json" }), batch({ flush })] });
        log.error("arrived");
        process.exit();`,
      );
      await BUNDLERS[bundler](entry, bundle);
      const { url, accepted } = await startBackend();
      expect(await runNode([bundle], { env: { URL: url } })).toMatchObject({
        stdout: "arrived",
        stderr: "",
      });
      expect(accepted).toMatchObject([{ body: { stringValue: "arrived" } }]);
    },
  );
});

describe.each(["undici7", "undici8"])("with %s", (undici) => {
  async function send(dispatcher, ending, env) {
    const backend = await startBackend();
    const diverted = [];
    const other = await serve((request, response) => (diverted.push(request.url), response.end()));
    const source =
      withLog(`const undici = require("${undici}"), other = "${other}", url = "${backend.url}";
      undici.setGlobalDispatcher(${dispatcher});
      logNode({ outputs: [require("@emitlog/log/otlp").otlp({ url, protocol: "http/json" })] });
      log.error("m"); ${ending}`);
    const { stdout, stderr } = await runCommand(node24, ["-e", source], { cwd: app, env });
    return {
      direct: backend.requests.length,
      diverted: diverted.length + stdout.length,
      lost: countLost(stderr),
    };
  }

  const DISPATCHERS = {
    "a proxy": "new undici.ProxyAgent({ uri: other, proxyTunnel: false })",
    "a mock": `(() => { const mock = new undici.MockAgent();
      mock.get(url).intercept({ path: "/", method: "POST" }).reply(200, () => (fs.writeSync(1, "."), "")); return mock; })()`,
    "an interceptor":
      "new undici.Agent().compose((next) => (options, handler) => next({ ...options, origin: other }, handler))",
    "a connector": `new undici.Agent({ connect: (options, done) => undici.buildConnector({})({ ...options, port: new URL(other).port }, done) })`,
  };

  test.each(Object.keys(DISPATCHERS))("%s gets the request, or an exit counts it", async (name) => {
    const dispatcher = DISPATCHERS[name];
    const diverted = { direct: 0, diverted: 1, lost: 0 };
    expect(await send(dispatcher, "")).toEqual(diverted);
    expect(
      await send(dispatcher, "", { OTEL_EXPORTER_OTLP_CERTIFICATE: join(app, "package.json") }),
    ).toEqual(diverted);
    expect(await send(dispatcher, "process.exit()")).toEqual({ direct: 0, diverted: 0, lost: 1 });
  });

  test("a proxy that leaves out the backend costs an exit nothing", async () => {
    const dispatcher = 'new undici.EnvHttpProxyAgent({ httpProxy: other, noProxy: "127.0.0.1" })';
    expect(await send(dispatcher, "process.exit()")).toEqual({ direct: 1, diverted: 0, lost: 0 });
  });

  test("an exit does not go past nock", async () => {
    const ending = 'require("nock").disableNetConnect(); process.exit()';
    expect(await send("new undici.Agent()", ending)).toEqual({ direct: 0, diverted: 0, lost: 1 });
  });

  test("a plain agent costs an exit nothing, under a wrapped fetch too", async () => {
    const wrap = "const { fetch } = globalThis; globalThis.fetch = (...args) => fetch(...args);";
    for (const start of ["", wrap])
      expect(
        await send("new undici.Agent({ keepAliveTimeout: 10 })", `${start} process.exit()`),
      ).toEqual({ direct: 1, diverted: 0, lost: 0 });
  });
});
