export { commonSecrets } from "../records/masking/common-secrets.ts";
