export { batch, type BatchOptions, type BatchOutput } from "../batch/batch.ts";
