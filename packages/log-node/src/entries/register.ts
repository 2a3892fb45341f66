import { NodeLogWriter } from "../writer.ts";

new NodeLogWriter();
