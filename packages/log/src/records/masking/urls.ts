export const REDACTED = "[redacted]";

/** Finds the password of each URL. The group is what comes before it. One with a raw `/`, `?` or `#` is no less secret. */
export const URL_PASSWORD: RegExp =
  /(:\\?\/\\?\/[^\s/?#":[]*:)(?:[^\s/?#"]+|(?!\d+[/?#])[^\s"@]{1,256})(?=@)/g;

/** The same for the user's name. */
export const URL_USER: RegExp =
  /(:\\?\/\\?\/)[^\s/?#":@]+(?=(?::[^\s/?#"]*|:(?!\d+[/?#])[^\s"@]{1,256})?@)/g;

/** Masks the password of each URL in `text`. */
export const maskUrlPasswords = (text: string): string =>
  text.replace(URL_PASSWORD, `$1${REDACTED}`);

/** A URL or a path as a summary shows it: with no password, query or fragment. */
export const shortenUrl = (url: string): string => maskUrlPasswords(url).replace(/[?#].*/s, "");
