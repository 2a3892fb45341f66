import { type Level, levels } from "./levels.ts";

/** The getters `error` to `debug`, and `warn`. `createGetter` is called once for each. */
export function levelProperties(
  createGetter: (level: Level, name: string) => () => unknown,
): PropertyDescriptorMap {
  const properties: PropertyDescriptorMap = {};
  for (const name of [...levels, "warn"] as const) {
    properties[name] = {
      get: createGetter(name === "warn" ? "warning" : name, name),
      configurable: true,
    };
  }
  return properties;
}
