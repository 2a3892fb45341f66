export {
  isTimed,
  startTimer,
  timed,
  timedMethod,
  type TimedDecorator,
  type TimedOptions,
} from "../helpers/timing/timed.ts";
