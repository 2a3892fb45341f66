export { capture, type Capture } from "../testing/capture.ts";
