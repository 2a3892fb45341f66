packages:
  - packages/*
  - bench
  - e2e
  - examples

# Lets `pnpm test` and `pnpm demo` work on a new clone, with no install step before them.
verifyDepsBeforeRun: install

# Nothing here needs an install script, and that of aws-lambda-ric would compile curl.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - aws-lambda-ric
  - es5-ext
  - esbuild
  - protobufjs
