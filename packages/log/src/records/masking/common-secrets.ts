/**
 * Rules for the keys that most often hold secrets, in any spelling. They match a key's end, so
 * `refreshToken` is masked and `tokenCount` is not.
 *
 * @example
 * logNode({ redact: [...commonSecrets, "pin"] });
 */
export const commonSecrets: readonly string[] = /* @__PURE__ */ Object.freeze([
  "*password",
  "*passwords",
  "*passwd",
  "*passphrase",
  "pass",
  "~pass",
  "dbPass",
  "*pwd",
  "passwordHash",
  "passwordConfirm*",
  "*token",
  "jwt",
  "*secret",
  "*secrets",
  "*credential",
  "*credentials",
  "*apiKey",
  "*apiKeys",
  "*accessKey",
  "*secretKey",
  "*privateKey",
  "*signingKey",
  "*encryptionKey",
  "x*signature",
  "?signature",
  "?sig",
  "auth",
  "*authorization",
  "*cookie",
  "*cookies",
]);
