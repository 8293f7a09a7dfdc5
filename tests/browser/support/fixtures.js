import { test as base, expect } from "@playwright/test";
import { serve } from "../../../scripts/site/server.mjs";

const PREFIX = "/some/sub-path/";

export async function serveSite(folder) {
  const server = await serve(folder, 0, PREFIX);
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${PREFIX}`, close };
}

/** Every test runs against the release build under a sub-path, and fails on any console message that it does not expect. */
export const test = base.extend({
  expectedComplaints: [null, { option: true }],
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find what a fixture needs.
    async ({}, use) => {
      const site = await serveSite("dist");
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context, expectedComplaints }, use) => {
    const complaints = [];
    context.on("console", (message) => complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(String(error.error())));
    await use(context);
    expect(complaints.filter((complaint) => !expectedComplaints?.test(complaint))).toEqual([]);
  },
});

export { expect };
