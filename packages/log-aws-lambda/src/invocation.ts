import { type Env, readText } from "@emitlog/log/internal";

/** What runtime client 4 offers. An AWS SDK may set one up under client 3, which then stays empty. */
interface InvokeStore {
  hasContext(): boolean;
  getContext?(): object | undefined;
  getRequestId(): string;
  getXRayTraceId(): string | undefined;
  getTenantId?(): string | undefined;
}

/** The ids of the invocation that is running. Outside one, there are none. */
export type Ids = Partial<Record<"requestId" | "xrayTraceId" | "tenantId", string>>;

const REQUEST_ID = Symbol.for("aws.lambda.runtime.requestId");
const TENANT_ID = Symbol.for("aws.lambda.runtime.tenantId");
const runtime = globalThis as { awslambda?: { InvokeStore?: InvokeStore } } & Record<
  symbol,
  string | undefined
>;

function activeStore(): InvokeStore | undefined {
  const store = runtime.awslambda?.InvokeStore;
  return store?.hasContext?.() ? store : undefined;
}

let lastHeader: string | undefined;
let lastTraceId: string | undefined;

/** X-Ray knows a trace by the `Root` of the header `Root=1-…;Parent=…;Sampled=1`. */
function traceIdOf(header?: string): string | undefined {
  if (header !== lastHeader)
    lastTraceId = header ? (/Root=([^;]+)/.exec(header)?.[1] ?? header) : undefined;
  lastHeader = header;
  return lastTraceId;
}

export function readIds(env: Env): Ids {
  const store = activeStore();
  return {
    requestId: (store ? store.getRequestId() : runtime[REQUEST_ID]) || undefined,
    xrayTraceId: traceIdOf(store ? store.getXRayTraceId() : readText(env, "_X_AMZN_TRACE_ID")),
    tenantId: store?.getTenantId?.() || runtime[TENANT_ID] || undefined,
  };
}

let latest: { requestId?: string } = {};

/** An object that is the same throughout one invocation, and another in the next. */
export function invocationScope(): object {
  const store = activeStore();
  const requestId = store ? store.getRequestId() : runtime[REQUEST_ID];
  if (requestId !== latest.requestId) latest = { requestId };
  return store?.getContext?.() ?? latest;
}
