// Stand-ins for the built-ins that older versions of React Native's Hermes lack.

export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

export const lastOf = <Item>(items: ArrayLike<Item>): Item | undefined => items[items.length - 1];
