import { register } from "../writer/worker-settings.ts";
import { NodeLogWriter } from "../writer/writer.ts";

register((options) => new NodeLogWriter(options));
