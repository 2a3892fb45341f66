// A preload that stands in for the runtime client's native module, the only part that needs a build.
const { execFileSync } = require("node:child_process");
const Module = require("node:module");

const api = `http://${process.env.AWS_LAMBDA_RUNTIME_API}/2018-06-01/runtime/invocation`;

/** The native calls block, so the event loop gets no turn in which to drain a stream. */
function post(path, input) {
  const script = "fetch(process.argv[1], { method: 'POST', body: fs.readFileSync(0) })";
  execFileSync(process.execPath, ["-e", script, `${api}/${path}`], { input, env: {} });
}

const client = {
  async next() {
    const response = await fetch(`${api}/next`);
    return { bodyJson: await response.text(), headers: Object.fromEntries(response.headers) };
  },
  done: (id, body) => post(`${id}/response`, body),
  error: (id, body) => post(`${id}/error`, body),
};

const load = Module._load;
Module._load = function (request, ...rest) {
  return request === "./rapid-client.node" ? client : load.call(this, request, ...rest);
};
