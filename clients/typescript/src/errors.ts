import type { FieldError, Problem } from "./schemas.js";

/** A call gave no answer. */
export class GudgeonError extends Error {
  override name = "GudgeonError";
}

/** The service could not be reached, or did not answer in time. */
export class ConnectionFailed extends GudgeonError {
  override name = "ConnectionFailed";
}

/** The service refused a call. A design that fails a check is an answer, and never this. */
export class ProblemError extends GudgeonError {
  override name = "ProblemError";
  /** The HTTP status: 422 for invalid input. */
  readonly status: number;
  /** A stable name for the problem, such as `rate_limited`. */
  readonly code: string;
  /** What went wrong. */
  readonly detail: string;
  /** Each fault in the request. */
  readonly errors: FieldError[];
  /** What to look for in the service's log. */
  readonly requestId: string | null;

  constructor({ status, code, detail, errors }: Problem, requestId: string | null = null) {
    const faults = errors.map((error) => `\n  ${error.pointer}: ${error.detail}`).join("");
    super(`${status} ${code}:${faults || ` ${detail}`}`);
    this.status = status;
    this.code = code;
    this.detail = detail;
    this.errors = errors;
    this.requestId = requestId;
  }
}

export function problemOf(response: Response, text: string): ProblemError {
  const problem = parseProblem(text) ?? {
    type: "about:blank",
    title: response.statusText,
    status: response.status,
    code: "http_error",
    detail: foreignDetail(response, text),
    errors: [],
  };
  return new ProblemError(problem, response.headers.get("x-request-id"));
}

function foreignDetail({ headers, status, type }: Response, text: string): string {
  const location = status >= 300 && status < 400 && headers.get("location");
  // A browser hides a redirect's status and target.
  if (location || type === "opaqueredirect") {
    return (
      `The call was redirected${location ? ` to ${location}` : ""}. No redirect is followed, ` +
      "since the API key would go with it. Give the client the service's own address."
    );
  }
  return `This answer is not Gudgeon's, and may be a proxy's: ${text.slice(0, 200)}`;
}

function parseProblem(text: string): Problem | null {
  try {
    const problem = JSON.parse(text);
    return Array.isArray(problem.errors) && typeof problem.code === "string" ? problem : null;
  } catch {
    return null;
  }
}
