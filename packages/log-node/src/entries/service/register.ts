import { startService } from "../../service/service.ts";
import { register } from "../../writer/worker-settings.ts";

register(startService);
