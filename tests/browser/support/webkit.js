// Playwright drives only its own build of WebKit, so the system's is driven by plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

/** The key under which WebDriver gives an element's id. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
export const ENTER = "\uE007";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts WebKit on a screen of its own. `close` ends both. */
export async function launchWebKit() {
  const port = await freePort();
  const command = ["WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x1000x24", ...command], {
    detached: true,
    stdio: "ignore",
  });
  const stop = () => process.kill(-driver.pid);

  async function call(path, body, method = body ? "POST" : "GET") {
    const options = { method, body: body && JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await expect(() => call("/status")).toPass({ timeout: 30_000 });
    const options = { binary: process.env.WEBKIT_BROWSER, args: ["--automation"] };
    const alwaysMatch = { "webkitgtk:browserOptions": options, timeouts: { implicit: 20_000 } };
    const { sessionId } = await call("/session", { capabilities: { alwaysMatch } });
    const send = (path, ...rest) => call(`/session/${sessionId}${path}`, ...rest);
    await send("/window/rect", { width: 1440, height: 1000 });
    return { ...pageOf(send), close: () => send("", undefined, "DELETE").finally(stop) };
  } catch (cause) {
    stop();
    throw cause;
  }
}

/** Elements are found by XPath, which can name their text. */
function pageOf(send) {
  const find = (path) => send("/element", { using: "xpath", value: path });
  const act = async (path, action, body) =>
    send(`/element/${(await find(path))[ELEMENT]}/${action}`, body);
  const evaluate = (code, ...args) =>
    send("/execute/sync", { script: `return (${code})(...arguments)`, args });
  return {
    find,
    evaluate,
    goto: (url) => send("/url", { url }),
    reload: () => send("/refresh", {}),
    click: (path) => act(path, "click", {}),
    type: (path, text) => act(path, "value", { text }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    clickAt: (x, y) => {
      const actions = [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      return send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
  };
}
