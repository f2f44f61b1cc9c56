// Database declarations and paths: their types, and the calls of runtime/server/database that they become.
export { checkPath } from "./check-path.ts";
export { declareDatabase } from "./declare.ts";
export { storedPaths } from "./stored-paths.ts";
