import "@emitlog/log-aws-lambda/register";
import work from "./library.cjs";

export const plain = (event) => work(event);
