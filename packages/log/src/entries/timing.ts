export {
  isTimed,
  startTimer,
  timed,
  timedMethod,
  type TimedOptions,
} from "../extras/timing/timed.ts";
