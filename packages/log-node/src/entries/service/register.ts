import { startService } from "../../service/service.ts";
import { register } from "../../workers/link.ts";

register(startService);
