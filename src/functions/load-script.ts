// functions.js has no module loader, so the build turns its one `import()` into a call of this. See webpack.shared.js.
declare function importScripts(url: string): void;

/** A worker has no page. */
const page = globalThis.document as Document | undefined;
const folder = (page?.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*$/, "") ?? "";
let loading: Promise<object> | undefined;

/** Runs a script that stands beside functions.js, once, and gives what it exported. After a failure the next call tries again. */
export function loadScript(file: string, exported: () => object | undefined): Promise<object> {
  return (loading ??= new Promise((onload, onerror) =>
    page
      ? page.head.append(Object.assign(page.createElement("script"), { src: folder + file, onload, onerror }))
      : onload(importScripts(file)),
  )
    // A proxy's own page can arrive in the script's place, and exports nothing.
    .then(() => exported() ?? Promise.reject(new Error(file)))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
