export { cardNumbers, commonSecrets, emails, keepLast } from "../records/masking/ready-rules.ts";
