export const HELP = `Usage: emitlog [options] [file…]

Prints logs as readable text. It reads emitlog's formats, pino's and bunyan's, from
files (also gzipped) or standard input. Other lines pass through.

  -l, --level <level>      Only error, warning, notice, info or debug, and above
  -d, --debug <list>       Every level for these namespaces: db,-db:pool,http=info
  -w, --where <key=value>  Only records with that value. Keys may be dotted. Repeat it for more
      --since <time>       Only from then: 10m, 2h, 1d, 14:30, 2026-01-02, or ISO 8601
      --until <time>       Only up to then
  -f, --follow             Keep reading as the files grow, also across rotation
      --format <name>      text (default), pretty, json, pino, gcp, ecs, datadog or logfmt
      --color, --no-color  Default: colour on a terminal
  -h, --help

Examples:
  node app.js 2>&1 | emitlog
  emitlog --level warning --since 10m app.log app.log.1.gz
  emitlog --follow --where requestId=r1 app.log
  emitlog --where err.code=ECONNRESET --format json app.log
`;
