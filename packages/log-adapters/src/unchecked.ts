/** A value whose type is the framework's business. With `unknown`, no typed function of it would fit. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;
