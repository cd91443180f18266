export { ConnectionFailed, GudgeonError, ProblemError } from "./errors.js";
export { Client } from "./methods.js";
export type * from "./schemas.js";
export type { CallOptions, ClientOptions, Upload } from "./transport.js";
