import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** Other people's drawings and cases, kept beside the project. Tests that need them run when it is there. */
export const sharedFolder = path.resolve(import.meta.dirname, "../../../shared");
export const hasShared = existsSync(sharedFolder);

/** Every shared drawing, as a path below `plans`. */
export function sharedPlans() {
  if (!hasShared) return [];
  const names = readdirSync(path.join(sharedFolder, "plans"), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".svg")).sort();
}
