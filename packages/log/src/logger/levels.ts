/** The name of a severity. */
export type Level = "error" | "warning" | "notice" | "info" | "debug";

/** Level names, most severe first. A level's position here is its `levelIndex`. */
export const levels: readonly Level[] = ["error", "warning", "notice", "info", "debug"];
