export const REDACTED = "[redacted]";

// A password should have `/`, `?` and `#` encoded, but one that does not is no less secret.
const CREDENTIALS = /(:\\?\/\\?\/[^\s/?#":[]*:)(?:[^\s/?#"]+|(?!\d+[/?#])[^\s"@]{1,256})@/g;
const USER = /(:\\?\/\\?\/)[^\s/?#":@]+(?=(?::[^\s/?#"]*)?@)/g;

/** Masks the password of each URL in `text`. */
export const maskUrlPasswords = (text: string): string =>
  text.replace(CREDENTIALS, `$1${REDACTED}@`);

export const maskUrlUsers = (text: string): string => text.replace(USER, `$1${REDACTED}`);

/** A URL or a path as a summary shows it: with no password, query or fragment. */
export const shortenUrl = (url: string): string => maskUrlPasswords(url).replace(/[?#].*/s, "");
