export { handleError } from "./logging.server.js";

export default (_request, status, headers) => new Response("the page", { status, headers });
