import {
  getDefaultNamespace as get,
  setDefaultNamespace as set,
} from "../../formats/text/prefixes.ts";

/** The first namespace token that text lines leave out, or `null`. */
const getDefaultNamespace: {
  (): string | null;
  set(namespace?: string | null): void;
} = Object.assign(() => get(), { set });

export default getDefaultNamespace;
