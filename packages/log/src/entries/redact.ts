export { commonSecrets } from "../records/masking/common-secrets.ts";
export { cardNumbers, emails, keepLast } from "../records/masking/personal-data.ts";
