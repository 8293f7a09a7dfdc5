// Three ways of using the app, behind one set of verbs.
import { cellPoint } from "./app.js";

const pointer = (press, pressAt) => ({
  press,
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

async function tabTo(target) {
  await target.waitFor();
  for (let presses = 0; presses < 300; presses++) {
    const key = await target.evaluate((target) => {
      const isBehind = target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING;
      return target === document.activeElement ? null : isBehind ? "Shift+Tab" : "Tab";
    });
    if (!key) return target.page().keyboard;
    await target.page().keyboard.press(key);
  }
  throw new Error(`Tab never reaches ${target}`);
}

const keys = {
  press: async (target) => (await tabTo(target)).press("Enter"),
  type: async (input, text) => {
    const keyboard = await tabTo(input);
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type(`${text}\n`);
  },
  select: async (select, label) => (await tabTo(select)).type(label),
  mark: async (grid, cells) => {
    const keyboard = await tabTo(grid);
    let at = [1, 1];
    for (const cell of cells) {
      for (const [axis, [back, forth]] of [
        ["Left", "Right"],
        ["Up", "Down"],
      ].entries()) {
        const steps = cell[axis] - at[axis];
        for (let step = 0; step < Math.abs(steps); step++) await keyboard.press(`Arrow${steps < 0 ? back : forth}`);
      }
      await keyboard.press("Space");
      at = cell;
    }
  },
};

export const HANDS = {
  mouse: {
    device: {},
    hand: pointer(
      (target) => target.click(),
      (page, point) => page.mouse.click(...point),
    ),
  },
  touch: {
    device: { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true },
    hand: pointer(
      (target) => target.tap(),
      (page, point) => page.touchscreen.tap(...point),
    ),
  },
  keyboard: { device: {}, hand: keys },
};
