// Run by npm after an install. It downloads the mongod that this package's own package.json pins, into this package,
// wherever the install was started. MONGOMS_DISABLE_POSTINSTALL=1 skips it, and a failure leaves the install whole.
import { fileURLToPath } from "node:url";

// mongodb-memory-server looks for its configuration in both of these when it is loaded.
process.env.INIT_CWD = fileURLToPath(new URL("..", import.meta.url));
process.chdir(process.env.INIT_CWD);

try {
  const { postInstallEnsureBinary } = await import("mongodb-memory-server-core/lib/util/postinstallHelper.js");
  await postInstallEnsureBinary(undefined, true);
} catch (error) {
  console.error(`No mongod was downloaded, so runs will keep their data in memory: ${error.message}`);
}
