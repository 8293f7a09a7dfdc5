import { serve } from "./server.mjs";

// Browser storage is tied to the address, so another port would show an empty collection.
const PORT = 8417;
const address = `http://127.0.0.1:${PORT}/`;

try {
  await serve("dist", PORT);
  console.log(`Weave Atlas is at ${address} (Ctrl-C stops it)`);
} catch (error) {
  const cause = error instanceof Error ? error.message : error;
  console.error(`Cannot serve at ${address}: ${cause}. Is Weave Atlas already running?`);
  process.exitCode = 1;
}
