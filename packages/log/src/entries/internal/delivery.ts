// What the outputs that hold records share. It is no part of the public API.

export { ending, EXIT_MS, type Holder } from "../../delivery/ending.ts";
export { Losses, NOT_DELIVERED, UNCONFIRMED } from "../../delivery/losses.ts";
export { type Until, waitPatiently } from "../../delivery/patience.ts";
export { Queue, type Queued } from "../../delivery/queue.ts";
export { pause, sleep, startTimer, uptime } from "../../delivery/real-time.ts";
