export { GET } from "../stock/route.js";

export const revalidate = 1;
