export { middleware } from "./logging.server.js";
export { Outlet as default } from "react-router";
