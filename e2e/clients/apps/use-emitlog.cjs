// A preload that resolves `log` and `log-node` as an alias in package.json would.
const Module = require("node:module");

const resolveFilename = Module._resolveFilename;
Module._resolveFilename = function (request, ...rest) {
  const isAliased = /^log(-node)?(\/|$)/.test(request);
  return isAliased
    ? require.resolve(`@emitlog/${request}`)
    : resolveFilename.call(this, request, ...rest);
};

process.on("exit", () => {
  const files = Object.keys(require.cache);
  const hasOurs = files.includes(require.resolve("@emitlog/log-node/lib/writer"));
  if (!hasOurs || files.some((file) => /node_modules[\\/]log(-node)?[\\/]/.test(file)))
    process.exitCode = 99;
});
