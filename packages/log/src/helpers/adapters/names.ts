import { hyphenate } from "../../logger/tree.ts";

/** A class's or a file's name as a namespace token. Letters lose their accents, and the result may be empty. */
export const nameToToken = (name: string): string =>
  hyphenate(name.normalize("NFKD").replace(/\p{M}/gu, ""))
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "";
