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

/**
 * Every test runs against the built site under a sub-path,
 * and fails on any console message that it does not expect.
 */
export const test = base.extend({
  expectedConsole: [null, { option: true }],
  site: [
    // Playwright reads the pattern to find what a fixture needs.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serveSite("dist");
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context, expectedConsole }, use) => {
    const logged = [];
    context.on("console", (message) => logged.push(message.text()));
    context.on("weberror", (error) => logged.push(String(error.error())));
    await use(context);
    expect(logged.filter((text) => !expectedConsole?.test(text))).toEqual([]);
  },
});

export { expect };
