import { onDemand } from "./on-demand";

export const LaterBars = onDemand(() => import("./bars"));
