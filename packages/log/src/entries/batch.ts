export { batch, type BatchOptions, type BatchOutput } from "../outputs/batch/batch.ts";
