import { register } from "../workers/link.ts";
import { NodeLogWriter } from "../writer/writer.ts";

register((options) => new NodeLogWriter(options));
