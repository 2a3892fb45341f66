import fc from "fast-check";

fc.configureGlobal({ seed: 20260101, numRuns: 300 });

// A developer's own settings must not reach the writers under test.
for (const name of Object.keys(process.env)) {
  if (/^(LOG_|DEBUG|DIAGNOSTICS$|FORCE_COLOR$|NO_COLOR$|AWS_LAMBDA_)/.test(name))
    delete process.env[name];
}
