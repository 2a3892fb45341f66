// Seeded logs of a shop, with or without a planted cause, for the tests and for `pnpm bench suspects`.

/** mulberry32, whose streams for neighbouring seeds are unrelated. */
function createRandom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const TENANTS = "amber birch cobalt dune ember fjord garnet heath indigo jade kelp lichen".split(
  " ",
);
const ROUTES = ["GET /products/:id", "GET /orders", "POST /orders", "GET /search", "PUT /cart/:id"];
const START = Date.parse("2026-01-02T14:00:00Z");

const isDown = (progress) => progress > 0.43 && progress < 0.55;

/** `rate` gives a request's chance to fail. `causes` are all that may be named, and the first of them must be. */
export const INCIDENTS = {
  "2 % of all requests fail": { causes: [], rate: () => 0.02 },
  "An outage for all, while one tenant is busy": {
    causes: [],
    isBusy: isDown,
    rate: (_, progress) => (isDown(progress) ? 0.4 : 0.005),
  },
  "One tenant fails 33 %, the others 1 %": {
    causes: ["tenant=cobalt"],
    rate: ({ tenant }) => (tenant === "cobalt" ? 0.33 : 0.01),
  },
  "One client version fails 10 %, the others 2 %": {
    causes: ["client.version=4.2"],
    rate: ({ client }) => (client.version === "4.2" ? 0.1 : 0.02),
  },
  "One route fails on one host": {
    causes: ["host=web-2", "route=/search"],
    rate: ({ host, route }) => (host === "web-2" && route === "/search" ? 0.6 : 0.005),
  },
};

/** The lines of `count` requests. A region holds several tenants and a tenant has its own users, so both only come with a cause. */
export function writeIncident({ rate, isBusy }, count, seed) {
  const random = createRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const lines = [];
  for (let n = 0; n < count; n++) {
    const index =
      isBusy?.(n / count) && random() < 0.5 ? 2 : Math.floor(random() ** 1.5 * TENANTS.length);
    const [method, route] = ROUTES[below(ROUTES.length)].split(" ");
    const context = {
      requestId: below(2 ** 32).toString(16),
      tenant: TENANTS[index],
      region: ["eu", "us", "asia"][index % 3],
      userId: 100 * index + below(8),
      host: `web-${below(4)}`,
      client: { os: ["ios", "android", "web"][below(3)], version: `4.${below(5)}` },
    };
    const time = new Date(START + 500 * n).toISOString();
    const write = (level, ns, msg, more) =>
      lines.push(JSON.stringify({ time, level, ns, msg, service: "shop", ...context, ...more }));
    const fails = random() < rate({ ...context, route }, n / count);
    write("info", "db", "query", { table: "orders", rows: below(50) });
    for (let tries = fails ? 1 + below(3) : 0; tries; tries--) {
      const cause = { name: "Error", message: `connect ETIMEDOUT 10.0.0.${below(9)}:5432` };
      write("error", "db", "query failed", {
        pool: "main",
        err: { name: "Error", message: "no connection", cause },
      });
    }
    const [path, status] = [route.replace(":id", below(9999)), fails ? 500 : 200];
    const request = { method, path, route, status, durationMs: 5 + below(fails ? 3000 : 80) };
    write(fails ? "error" : "info", "http", `${method} ${path} ${status}`, request);
  }
  return `${lines.join("\n")}\n`;
}

/** Whether a summary's `suspects` lack the planted cause, and whether they name anything else. */
export function judge({ causes }, suspects) {
  const named = suspects.map(({ condition }) => condition);
  return {
    isMissed: causes.length > 0 && !named.includes(causes[0]),
    isFalseAlarm: named.some((condition) => !causes.includes(condition)),
  };
}
