require("@emitlog/log-aws-lambda")({ history: Number(process.env.HISTORY ?? 0) });
const { withLogging } = require("@emitlog/log-aws-lambda/handler");
const work = require("./library.cjs");

exports.plain = (event) => work(event);

exports.callback = withLogging(
  (event, _context, callback) => {
    work(event).then((result) => callback(null, result), callback);
  },
  { fields: ({ user }) => user && { user } },
);
