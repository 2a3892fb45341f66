export const HELP = `Usage: emitlog [options] [file…]

Prints logs as readable text. It reads the JSON and logfmt of emitlog and of other
loggers, also as Docker, Kubernetes, journalctl or gcloud save them, from files (also
gzipped) or standard input. Several files merge by time. Other lines pass through.

  -l, --level <level>      Only error, warning, notice, info or debug, and above
  -d, --debug <list>       Every level for these namespaces: db,-db:pool,http=info
  -w, --where <condition>  Only records that meet it: status>=500, level=warn, msg~^paid.
                           It takes = != > >= < <= and ~. Keys may be dotted. Repeat it for more
      --or <condition>     Or this one, in place of the --where before it
      --related <key>      Also the lines that share this key's value with one that is found
  -g, --grep <text>        Only records that have the text in any value, in any case
      --since <time>       Only from then: 10m, 2h, 1d, 14:30, 2026-01-02, or ISO 8601
      --until <time>       Only up to then
  -n, --tail <count>       Only the last lines that pass
  -s, --summary            A chart, what the failures have in common, their causes, slow routes
      --by <key>           A row for each value, with its lines, errors and times
      --hide <fields>      Leave out these fields: service,req.headers
      --only <fields>      Leave out all other fields
      --raw <mode>         Lines that are no record: show (default), hide, or wrap in one
      --keys <names>       The keys of an unknown format: time=at,level=sev,msg=what
  -f, --follow             Keep reading as the files grow, also across rotation
      --format <name>      text (default), pretty with all fields below their line,
                           json, pino, gcp, ecs, datadog or logfmt
      --color, --no-color  Default: colour on a terminal
  -h, --help

Examples:
  node app.js 2>&1 | emitlog
  emitlog --summary app.log*
  emitlog --by tenant app.log
  emitlog --level error --related requestId app.log
  emitlog --where "durationMs>=1000" --tail 20 app.log
  emitlog --level warning --since 10m app.log*
  emitlog --follow --where requestId=r1 app.log
  emitlog --where err.code=ECONNRESET --format json app.log
`;
