// A preload that stands in for the runtime client's native module, the only part that needs a build.
const { execFileSync } = require("node:child_process");
const http = require("node:http");
const Module = require("node:module");
const { text } = require("node:stream/consumers");

const HOST = process.env.AWS_LAMBDA_RUNTIME_API;
const BASE = "/2018-06-01/runtime/invocation";

/** The native calls block, so the event loop gets no turn in which to drain a stream. */
function post(path, body) {
  const head = `POST ${BASE}/${path} HTTP/1.0\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n`;
  // Another Node.js for each answer would take most of these tests' time.
  const script = `exec 3<>/dev/tcp/${HOST.replace(":", "/")}; cat >&3; cat <&3`;
  execFileSync("bash", ["--norc", "-c", script], { input: head + body });
}

const client = {
  async next() {
    const response = await new Promise((resolve, reject) =>
      http.get(`http://${HOST}${BASE}/next`, { agent: false }, resolve).on("error", reject),
    );
    return { bodyJson: await text(response), headers: response.headers };
  },
  done: (id, body) => post(`${id}/response`, body),
  error: (id, body) => post(`${id}/error`, body),
};

const load = Module._load;
Module._load = function (request, ...rest) {
  return request === "./rapid-client.node" ? client : load.call(this, request, ...rest);
};
