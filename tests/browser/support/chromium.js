/** The system's Chromium, kept from calling home. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  // Playwright would lift the limit on history changes that users' browsers have.
  ignoreDefaultArgs: ["--disable-ipc-flooding-protection"],
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};
