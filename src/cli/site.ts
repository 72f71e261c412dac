import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { InputError } from "../core/errors";

/** The address that the built manifest and metadata name. */
export const BUILT_URL = "https://localhost:3000/";
/** A development copy has its own id and name, so that it does not replace the one that a firm deploys. */
export const DEVELOPMENT_ID = "b1f0c6d2-4a77-4e0b-9c35-6d8e2f51a9c4";

/** The built files, by the path under which they are served. The command line itself lies in a folder among them. */
export function siteFiles(): Map<string, string> {
  const root = join(__dirname, "..");
  if (!existsSync(join(root, "index.html"))) throw new InputError("The site has not been built. Run npm run build.");
  const walk = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? (entry.name === "node" ? [] : walk(join(folder, entry.name))) : join(folder, entry.name),
    );
  return new Map(walk(root).map((path) => [relative(root, path).split(sep).join("/"), path]));
}

/** A built file as it must be for a site at `url`, which ends in a slash. */
export function contentFor(name: string, path: string, url: string): Buffer | string {
  if (name !== "manifest.xml" && name !== "functions.json") return readFileSync(path);
  const address = name === "manifest.xml" ? url.replaceAll("&", "&amp;") : url;
  return readFileSync(path, "utf8").replaceAll(BUILT_URL, () => address);
}

export function developmentManifest(manifest: string): string {
  return manifest
    .replace(/<Id>.*<\/Id>/, `<Id>${DEVELOPMENT_ID}</Id>`)
    .replaceAll('DefaultValue="Beamsheet"', 'DefaultValue="Beamsheet (local)"');
}
