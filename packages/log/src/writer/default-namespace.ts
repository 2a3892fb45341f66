import { shared } from "../logger/shared.ts";
import { isNamespaceToken } from "../logger/tree.ts";
import { readOption, satisfying } from "../settings/parse.ts";

export function setDefaultNamespace(namespace?: string | null): void {
  const token = satisfying<string>('one token of a-z, 0-9 and "-"', isNamespaceToken);
  shared.defaultNamespace = readOption("defaultNamespace", namespace, token);
}
