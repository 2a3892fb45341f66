export { default } from "../../next/app/layout.js";
