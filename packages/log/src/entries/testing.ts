export { capture, type Capture } from "../helpers/capture.ts";
