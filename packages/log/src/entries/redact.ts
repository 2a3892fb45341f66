export { commonSecrets } from "../redaction/common-secrets.ts";
