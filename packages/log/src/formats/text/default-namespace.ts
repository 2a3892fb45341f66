import { shared } from "../../logger/shared.ts";
import { isNamespaceToken } from "../../logger/tree.ts";
import { readOption, satisfying } from "../../common/parse.ts";

/** The first namespace token that text lines leave out. */
export const getDefaultNamespace = (): string | null => shared.defaultNamespace ?? null;

export const readDefaultNamespace = (option?: string | null): string | undefined =>
  readOption(
    "defaultNamespace",
    option,
    satisfying<string>('one token of a-z, 0-9 and "-"', isNamespaceToken),
  );

export function setDefaultNamespace(namespace?: string | null): void {
  shared.defaultNamespace = readDefaultNamespace(namespace);
}
