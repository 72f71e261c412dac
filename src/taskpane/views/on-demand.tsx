import type { VNode } from "preact";
import { useLoaded } from "./use-loaded";

/** A component that shows something from a module, which it loads when it is first needed. */
export function onDemand<Module>(load: () => Promise<Module>): (props: { show: (module: Module) => VNode }) => VNode {
  let loaded: Module | undefined;
  return function OnDemand({ show }) {
    const { error } = useLoaded(async () => (loaded ??= await load()), []);
    if (loaded) return show(loaded);
    return (
      <p class="remark padded">
        {error ? "This part of the pane could not be loaded. Check the connection." : "Loading…"}
      </p>
    );
  };
}
