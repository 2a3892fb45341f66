export const HELP = `Usage: emitlog [options] [file…]

Prints logs as readable text. It reads the JSON and logfmt of emitlog and of other
loggers, also as Docker, Kubernetes, journalctl or gcloud save them, from files (also
gzipped) or standard input. Several files merge by time. Other lines pass through.

  -l, --level <level>      Only error, warning, notice, info or debug, and above
  -d, --debug <list>       Every level for these namespaces: db,-db:pool,http=info
  -w, --where <key=value>  Only records with that value. Keys may be dotted. Repeat it for more
      --since <time>       Only from then: 10m, 2h, 1d, 14:30, 2026-01-02, or ISO 8601
      --until <time>       Only up to then
  -f, --follow             Keep reading as the files grow, also across rotation
      --format <name>      text (default), pretty with all fields below their line,
                           json, pino, gcp, ecs, datadog or logfmt
      --color, --no-color  Default: colour on a terminal
  -h, --help

Examples:
  node app.js 2>&1 | emitlog
  emitlog --level warning --since 10m app.log*
  emitlog --follow --where requestId=r1 app.log
  emitlog --where err.code=ECONNRESET --format json app.log
`;
