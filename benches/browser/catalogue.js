// Pages of the catalogue.
import { repeat, report, visit } from "./measure.js";

async function pages(work, target, addressOf) {
  const page = await visit("#/catalogue?size=4", ".swatch");
  const timePage = async (address) => {
    const first = () => document.querySelector(".swatch a")?.hash;
    const before = first();
    const start = performance.now();
    if (address) location.hash = address;
    else document.querySelector("[aria-label='Next page']").click();
    const isShown = () =>
      first() !== before &&
      document.querySelectorAll(".swatch").length === 48 &&
      !document.querySelector("[aria-busy=true]:not(.sample)");
    return (await window.until(isShown)) - start;
  };
  const times = await repeat(9, async (run) => {
    await page.evaluate(
      timePage,
      `#/catalogue?size=${addressOf ? 4 : 8}&from=${addressOf ? 2 + run : 100n ** BigInt(run)}`,
    );
    await page.waitForTimeout(200);
    const time = await page.evaluate(timePage, addressOf && `#/catalogue?${addressOf(run + 1)}`);
    await page.waitForTimeout(400);
    return time;
  });
  await report(page, work, times, target);
  await page.close();
}

export async function catalogue() {
  const LOOM = "size=8&max-shafts=4&max-treadles=6&max-float=3";
  await pages("next page listed, 8x8", 100);
  await pages("go to a 6x6 number", 150, (run) => `size=6&from=${run * 137_000_001}`);
  await pages(
    "go to an 8x8 number",
    400,
    (run) => `size=8&from=${BigInt(run) * 27_000_000_000_000_001n}`,
  );
  for (const [name, symmetry] of Object.entries({
    "": "",
    ", both mirrors": "&symmetry=both-mirrors",
  })) {
    await pages(`8x8, 4 shafts, 6 treadles, floats to 3${name}`, 300, () => LOOM + symmetry);
    await pages(`the same, shuffled`, 300, (seed) => `${LOOM}${symmetry}&shuffle=1&seed=${seed}`);
  }
  const large = (seed) =>
    `size=16&max-shafts=8&max-float=4&symmetry=both-mirrors&shuffle=1&seed=${seed}`;
  await pages("16x16 shuffled, 8 shafts, floats to 4, both mirrors", 300, large);
}
