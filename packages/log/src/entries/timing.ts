export {
  isTimed,
  startTimer,
  timed,
  timedMethod,
  type TimedOptions,
} from "../helpers/timing/timed.ts";
