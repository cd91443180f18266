import { ConnectionFailed, GudgeonError, problemOf } from "./errors.js";

export interface ClientOptions {
  /** Needed if the service has keys. Anyone who can load a page can read a key in it. */
  apiKey?: string | undefined;
  /** Milliseconds that each try may take. Default: 60 000. */
  timeoutMs?: number;
  /** Further tries after a lost connection, a 429, a 502 or a 503. Default: 3. */
  retries?: number;
  /** A `Retry-After` longer than this is thrown, not waited for. Default: 60 000. */
  longestWaitMs?: number;
  /** Sent with every request. */
  headers?: Record<string, string>;
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
}

export interface CallOptions {
  /** Cancels the call, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** A file from an `<input>` or from another call, or a file's bytes or text. */
export type Upload = Blob | ArrayBuffer | Uint8Array | string;

interface Call {
  verb: string;
  path: string;
  body?: unknown;
  file?: Upload;
  accept?: string;
}

/** Whatever else is among a method's options is its query. */
type Options = CallOptions & { accept?: string; contentType?: string };

interface Reply {
  response: Response;
  content: Blob;
}

const FIRST_WAIT_MS = 500;
const BUSY = [429, 502, 503];

/** Sends the calls of the generated methods. The service keeps no state, so any can be repeated. */
export class Transport {
  readonly #url: string;
  readonly #options: ClientOptions;

  /** @param url Where the service is, with any path prefix but without `/v1`. */
  constructor(url: string | URL, options: ClientOptions = {}) {
    this.#url = String(url).replace(/\/+$/, "");
    this.#options = options;
  }

  protected async fetchJson<Answer>(call: Call, options: Options): Promise<Answer> {
    const text = await this.fetchText(call, options);
    try {
      return JSON.parse(text);
    } catch (cause) {
      throw new GudgeonError(`${this.#url} did not answer as Gudgeon does.`, { cause });
    }
  }

  protected async fetchText(call: Call, options: Options): Promise<string> {
    return (await this.#send(call, options)).content.text();
  }

  protected async fetchFile(call: Call, options: Options): Promise<File> {
    const { response, content } = await this.#send(call, options);
    return new File([content], fileName(response), { type: content.type });
  }

  async #send(call: Call, { signal, accept, contentType, ...query }: Options): Promise<Reply> {
    const { retries = 3, longestWaitMs = 60_000 } = this.#options;
    const url = this.#url + call.path + queryString(query);
    const request = this.#request(call, accept ?? call.accept, contentType);
    for (let retried = 0; ; retried++) {
      const outcome = await this.#try(url, request, signal);
      const wait = waitAfter(outcome, retried, longestWaitMs);
      if (retried < retries && wait !== null && wait <= longestWaitMs) {
        await sleep(wait, signal);
      } else if (outcome instanceof ConnectionFailed) {
        throw outcome;
      } else if (outcome.response.ok) {
        return this.#unlessForeign(outcome);
      } else {
        throw problemOf(outcome.response, await outcome.content.text());
      }
    }
  }

  /** The service sends a report as an attachment, so any other page is someone else's. */
  #unlessForeign(reply: Reply): Reply {
    const { headers } = reply.response;
    const isPage = /^text\/html/i.test(headers.get("content-type") ?? "");
    if (!isPage || /^attachment/i.test(headers.get("content-disposition") ?? "")) return reply;
    throw new GudgeonError(
      `${this.#url} answered with a web page. A proxy may be asking you to sign in.`,
    );
  }

  #request({ verb, body, file }: Call, accept?: string, contentType?: string): RequestInit {
    const headers = new Headers(this.#options.headers);
    if (this.#options.apiKey) headers.set("X-API-Key", this.#options.apiKey);
    if (accept) headers.set("Accept", accept);
    if (file !== undefined) {
      const ownType = file instanceof Blob && file.type;
      headers.set("Content-Type", contentType ?? (ownType || "application/octet-stream"));
      return { method: verb, headers, body: new Blob([file as BlobPart]) };
    }
    if (body === undefined) return { method: verb, headers };
    headers.set("Content-Type", "application/json");
    return { method: verb, headers, body: JSON.stringify(body, keepNonFinite) };
  }

  /** Gives back a lost connection. A timeout is thrown: the service may still be at work. */
  async #try(url: string, request: RequestInit, cancel?: AbortSignal) {
    const { fetch = globalThis.fetch, timeoutMs = 60_000 } = this.#options;
    const timeout = AbortSignal.timeout(timeoutMs);
    const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
    try {
      // Following a redirect would take the API key along, to whatever origin it names.
      const response = await fetch(url, { ...request, signal, redirect: "manual" });
      return { response, content: await response.blob() };
    } catch (cause) {
      cancel?.throwIfAborted();
      const failure = new ConnectionFailed(`No answer from ${url}: ${cause}`, { cause });
      if (timeout.aborted) throw failure;
      return failure;
    }
  }
}

/** JSON would make NaN a null, and the service would then silently take the field's default. */
function keepNonFinite(_key: string, value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

function queryString(query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  return given.length ? `?${new URLSearchParams(given)}` : "";
}

/** Milliseconds until another try, or null if the outcome is one that stands. */
function waitAfter(outcome: Reply | ConnectionFailed, retried: number, longest: number) {
  const backoff = Math.min(FIRST_WAIT_MS * 2 ** retried * (0.5 + Math.random() / 2), longest);
  if (outcome instanceof ConnectionFailed) return backoff;
  if (!BUSY.includes(outcome.response.status)) return null;
  return retryAfter(outcome.response) ?? backoff;
}

/** In milliseconds. The service gives seconds, but a proxy may give a date. */
function retryAfter(response: Response): number | null {
  const header = response.headers.get("retry-after") ?? "";
  if (/^\d+(\.\d+)?$/.test(header)) return 1000 * Number(header);
  // Date.parse makes a date of nearly anything, so it gets only what has a time of day.
  const date = /\d\d:\d\d:\d\d/.test(header) ? Date.parse(header) : NaN;
  return Number.isNaN(date) ? null : Math.max(date - Date.now(), 0);
}

function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal?.addEventListener("abort", wake);
  });
}

function fileName(response: Response): string {
  const header = response.headers.get("content-disposition") ?? "";
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(header)?.[1];
  const name = encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/i.exec(header)?.[1];
  return name?.split(/[/\\]/).pop() || "download";
}
