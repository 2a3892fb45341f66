export { isTimed, startTimer, timed, timedMethod, type TimedOptions } from "../timing/timed.ts";
