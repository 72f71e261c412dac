import { createHash } from "node:crypto";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "../core/errors";
import { BUILT_URL, contentFor, siteFiles } from "./site";

export const DEFAULT_PORT = Number(new URL(BUILT_URL).port);

const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** A name that holds a hash of the content never changes. The browser asks whether any other file has. */
function cachingOf(name: string): string {
  return /\.[\da-f]{8}\.js$/.test(name) ? "max-age=31536000, immutable" : "no-cache";
}

/** Serves the built site on loopback, and nothing else: a path is looked up in a list, never on the disk. Returns its address. */
export function serve(port: number, tls?: { key: Buffer; cert: Buffer }): Promise<string> {
  const files = siteFiles();
  let url = "";
  const respond = (request: IncomingMessage, response: ServerResponse): void => {
    const name = (request.url ?? "").replace(/^\/|\?.*/g, "") || "index.html";
    const path = files.get(name);
    if (request.method !== "GET" && request.method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    try {
      if (!path) throw new Error("not listed");
      const packed =
        /\bgzip\b(?!;q=0(?:,|$))/.test(request.headers["accept-encoding"] ?? "") && files.get(`${name}.gz`);
      const content = contentFor(name, packed || path, url);
      const tag = `"${createHash("sha1").update(content).digest("base64url")}"`;
      // Excel on the web fetches the metadata from its own origin.
      const cors = name === "functions.json" ? { "Access-Control-Allow-Origin": "*" } : {};
      response
        .writeHead(request.headers["if-none-match"] === tag ? 304 : 200, {
          "Content-Type": TYPES[extname(name)] ?? "text/plain; charset=utf-8",
          "Cache-Control": cachingOf(name),
          ETag: tag,
          Vary: "Accept-Encoding",
          ...(packed && { "Content-Encoding": "gzip" }),
          "X-Content-Type-Options": "nosniff",
          ...cors,
        })
        .end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    }
  };
  const server = tls ? createSecureServer(tls, respond) : createServer(respond);
  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) =>
      reject(
        new InputError(
          `Port ${port} ${error.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${error.code})`}. Choose another with --port.`,
        ),
      ),
    );
    server.listen(port, "127.0.0.1", () =>
      resolve((url = `${tls ? "https://localhost" : "http://127.0.0.1"}:${(server.address() as AddressInfo).port}/`)),
    );
  });
}
