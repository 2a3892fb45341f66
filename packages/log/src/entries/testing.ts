export { capture, type Capture } from "../extras/capture.ts";
