interface DenoGlobal {
  Deno?: { permissions?: { querySync?(permission: object): { state: string } } };
}

/** Whether the runtime allows something without stopping to ask the user, as Deno does at a terminal. */
export const isGranted = (permission: { name: string; [detail: string]: string }): boolean =>
  ((globalThis as DenoGlobal).Deno?.permissions?.querySync?.(permission).state ?? "granted") ===
  "granted";
