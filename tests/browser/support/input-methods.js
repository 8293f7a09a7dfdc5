// Mouse, touch and keyboard, behind one set of verbs.
import { cellPoint } from "./app.js";

const MOST_TAB_PRESSES = 300;

const pointer = (press, pressAt) => ({
  press,
  tick: press,
  type: async (input, text) => {
    await press(input);
    await input.fill(text);
    await input.press("Enter");
  },
  select: (select, label) => select.selectOption({ label }),
  mark: async (grid, cells) => {
    for (const cell of cells) await pressAt(grid.page(), await cellPoint(grid, ...cell));
  },
});

/** Runs in the page. The key that moves the focus towards an element, or null once it is there. */
function keyTowards(target) {
  if (target === document.activeElement) return null;
  const position = target.compareDocumentPosition(document.activeElement);
  return position & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab";
}

async function tabTo(target) {
  const { keyboard } = target.page();
  for (let presses = 0; presses < MOST_TAB_PRESSES; presses++) {
    const key = await target.evaluate(keyTowards);
    if (!key) return keyboard;
    await keyboard.press(key);
  }
  throw new Error(`Tab never reaches ${target}`);
}

async function moveCursor(keyboard, steps, backKey, forwardKey) {
  for (let step = 0; step < Math.abs(steps); step++) {
    await keyboard.press(steps < 0 ? backKey : forwardKey);
  }
}

const keys = {
  press: async (target) => (await tabTo(target)).press("Enter"),
  tick: async (checkbox) => (await tabTo(checkbox)).press("Space"),
  type: async (input, text) => {
    const keyboard = await tabTo(input);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type(`${text}\n`);
  },
  select: async (select, label) => (await tabTo(select)).type(label),
  mark: async (grid, cells) => {
    const keyboard = await tabTo(grid);
    let cursor = { end: 1, pick: 1 };
    for (const [end, pick] of cells) {
      await moveCursor(keyboard, end - cursor.end, "ArrowLeft", "ArrowRight");
      await moveCursor(keyboard, pick - cursor.pick, "ArrowUp", "ArrowDown");
      await keyboard.press("Space");
      cursor = { end, pick };
    }
  },
};

const touchScreen = (width, height) => ({
  device: { viewport: { width, height }, deviceScaleFactor: 2, hasTouch: true, isMobile: true },
  user: pointer(
    (target) => target.tap(),
    (page, point) => page.touchscreen.tap(...point),
  ),
});

export const INPUT_METHODS = {
  mouse: {
    device: {},
    user: pointer(
      (target) => target.click(),
      (page, point) => page.mouse.click(...point),
    ),
  },
  tablet: touchScreen(820, 1100),
  phone: touchScreen(390, 740),
  keyboard: { device: {}, user: keys },
};
