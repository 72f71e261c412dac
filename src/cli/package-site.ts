import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../core/errors";
import { writeWhole } from "./output";
import { contentFor, siteFiles } from "./site";

function siteUrl(typed: string): string {
  const url = URL.canParse(typed) ? new URL(typed) : null;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username) {
    throw new InputError(
      `--url is "${typed}": expected the https address of a folder, such as https://tools.example.com/beamsheet/.`,
    );
  }
  return `${url.origin}${url.pathname.replace(/\/*$/, "/")}`;
}

function isOursOrEmpty(folder: string): boolean {
  if (!existsSync(folder)) return true;
  const manifest = join(folder, "manifest.xml");
  return (
    statSync(folder).isDirectory() &&
    (readdirSync(folder).length === 0 || (existsSync(manifest) && readFileSync(manifest, "utf8").includes("Beamsheet")))
  );
}

/** Writes the static site and its manifest for an address. Returns that address. */
export async function packageSite(typedUrl: string, folder: string): Promise<string> {
  const url = siteUrl(typedUrl);
  if (!isOursOrEmpty(folder))
    throw new InputError(
      `${folder} holds other files. Choose a new or empty folder, or one that an earlier package went to.`,
    );
  const files = [...siteFiles()].map(([name, path]) => ({
    path: join(folder, name),
    content: contentFor(name, path, url),
  }));
  for (const { path } of files) mkdirSync(dirname(path), { recursive: true });
  await writeWhole(files);
  return url;
}
