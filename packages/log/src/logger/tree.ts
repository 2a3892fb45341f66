import { emitLog, emitter, isHeard } from "./emitter.ts";
import { enabledProperties, subtree, switchLoggers } from "./enabled.ts";
import { mergeFields } from "./fields.ts";
import { levelProperties } from "./level-properties.ts";
import { type Level, levels } from "./levels.ts";
import { defineScoped } from "./scoped.ts";
import { shared } from "./shared.ts";
import type { Logger, SwitchOptions } from "./types.ts";

interface Node extends Logger {
  _children: Map<string, Node>;
}

/** The loggers without a namespace, by level, in order of creation. */
export const roots: Map<string, Logger> = shared.roots;

export const isNamespaceToken = (token: string): boolean => /^[a-z0-9-]+$/.test(token);

/** `UserService` gives `user-service`. */
export const hyphenate = (name: string): string =>
  name.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase();

function createLogger(
  parent: object,
  tokens: string[],
  registry: Map<string, Logger>,
  key: string,
): Node {
  const logger = ((...messageTokens: unknown[]): void => {
    if (isHeard(logger)) emitLog(logger, undefined, ...messageTokens);
  }) as Node;
  const own: Record<string, unknown> = {
    _children: new Map(),
    namespace: tokens.join(":") || null,
    namespaceTokens: tokens,
    ...(!tokens.length && {
      level: key,
      levelIndex: levels.indexOf(key as Level),
      levelRoot: logger,
    }),
  };
  Object.defineProperties(Object.setPrototypeOf(logger, parent), siblingProperties);
  for (const [name, value] of Object.entries(own)) {
    Object.defineProperty(logger, name, { value, enumerable: name[0] !== "_" });
  }
  registry.set(key, logger);
  emitter.emit("init", { logger });
  return logger;
}

const getChild = (parent: Node, token: string): Node =>
  parent._children.get(token) ??
  createLogger(parent, [...parent.namespaceTokens, token], parent._children, token);

export const getRoot = (level: Level): Logger =>
  roots.get(level) ?? createLogger(prototype, [], roots, level);

/** The logger of the same namespace at `level`. Its property of that name may be a test's spy. */
export const atLevel = (logger: Logger | undefined, level: Level): Logger =>
  (logger?.namespaceTokens ?? []).reduce(getChild, getRoot(level) as Node);

// Each logger gets these as its own. One getter on the prototype would cost a hidden call more than all the rest of it.
const siblingProperties = levelProperties(atLevel, true);

const createScoped = defineScoped(atLevel);

const switchedBy = (logger: Logger, options?: SwitchOptions): Logger[] =>
  options?.allLevels ? levels.map((level) => atLevel(logger, level)) : [logger];

const methods: Partial<Logger> & ThisType<Node> = {
  get(namespace: string): Logger {
    const known = this._children.get(namespace);
    if (known) return known;
    const name = String(namespace);
    const tokens = name.split(":");
    if (namespace == null || !tokens.every(isNamespaceToken)) {
      const valid =
        hyphenate(name)
          .match(/[a-z\d]+(:[a-z\d]+)*/g)
          ?.join("-") ?? "a:b";
      throw new TypeError(
        `${JSON.stringify(name)} is not a valid namespace: use tokens of a-z, 0-9 and "-", joined by ":", as in "${valid}"`,
      );
    }
    return tokens.reduce(getChild, this);
  },
  with(fields: object) {
    return createScoped(this, mergeFields(undefined, fields));
  },
  enable(options?: SwitchOptions) {
    return switchLoggers(switchedBy(this, options), true);
  },
  disable(options?: SwitchOptions) {
    return switchLoggers(switchedBy(this, options), false);
  },
  isLevelInitialized(level: string): boolean {
    const root = roots.get(level);
    return !!root && (!this.namespace || root.isNamespaceInitialized(this.namespace));
  },
  getAllInitializedLevels(): Logger[] {
    const used = [...roots.keys()].filter((level) => this.isLevelInitialized(level));
    return used.map((level) => atLevel(this, level as Level));
  },
  isNamespaceInitialized(namespace: string): boolean {
    const tokens = String(namespace).split(":");
    return !!tokens.reduce<Node | undefined>((node, token) => node?._children.get(token), this);
  },
  getAllInitializedNamespaces(): Logger[] {
    return [...this._children.values()].flatMap(subtree);
  },
};

const prototype = Object.create(Function.prototype, {
  ...Object.getOwnPropertyDescriptors(methods),
  ...enabledProperties,
}) as object;
