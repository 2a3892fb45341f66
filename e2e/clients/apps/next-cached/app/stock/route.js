import { requestLogger } from "emitlog/adapters/fetch";

const logRequest = requestLogger();

export const GET = (request) => logRequest(request, () => Response.json({ count: 3 }));
