import { shared } from "../../logger/shared.ts";
import { setDefaultNamespace } from "../../writer/default-namespace.ts";

/** The first namespace token that text lines leave out, or `null`. */
const getDefaultNamespace: {
  (): string | null;
  set(namespace?: string | null): void;
} = Object.assign(() => shared.defaultNamespace ?? null, { set: setDefaultNamespace });

export default getDefaultNamespace;
