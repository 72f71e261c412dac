// functions.js has no room for continuous beams, types and bar lengths. The build puts them in a script of their own, the
// extras, and leaves a stub for each of their functions. See webpack.shared.js. Everywhere else the code is whole.
import { InputError } from "../core/errors";

declare function importScripts(url: string): void;

type Extra = (...args: unknown[]) => unknown;

/** A stub was called before the extras were loaded. */
export class NotLoaded extends Error {}

/** A worker has no page. */
const page = globalThis.document as Document | undefined;
const folder = (page?.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*$/, "") ?? "";
let script: { file: string; exported: () => Extra[] | undefined } | undefined;
let loading: Promise<void> | undefined;

/** Names the script, which stands beside functions.js. */
export function splitOff(file: string, exported: () => Extra[] | undefined): void {
  script = { file, exported };
}

/** Loads the extras once. After a failure the next call tries again. */
export function loadExtras(): Promise<void> {
  return (loading ??= new Promise((done) =>
    script && page
      ? page.head.append(
          Object.assign(page.createElement("script"), { src: folder + script.file, onload: done, onerror: done }),
        )
      : done(null),
  ).then(() => {
    // A proxy's own page can arrive in the script's place, and exports nothing.
    if (!script || !page || script.exported()) return;
    loading = undefined;
    throw new InputError(
      "Beamsheet could not load part of its code. Check your connection and try again, or reopen the workbook.",
    );
  }));
}

export function stub(index: number): Extra {
  return (...args) => {
    // A worker can load a script without waiting.
    if (script && !page && !script.exported()) importScripts(script.file);
    const extra = script?.exported()?.[index];
    if (!extra) throw new NotLoaded();
    return extra(...args);
  };
}
