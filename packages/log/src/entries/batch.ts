export { batch, type BatchOptions, type BatchOutput } from "../extras/batch.ts";
