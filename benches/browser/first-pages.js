// The first page of the catalogue, most regular first and on a warp.
import { repeat, report, visit } from "./measure.js";

/** Runs in the page. Until the 48 weaves are found and listed; their cloth is painted after. */
async function timeFinding(address) {
  const count = () => document.querySelectorAll(".swatch").length;
  // Another source comes between, so that the worker has nothing left from the run before.
  location.hash = "#/catalogue?size=2";
  await window.until(() => count() === 1 && !document.querySelector("[aria-busy=true]"));
  const start = performance.now();
  location.hash = address;
  return (await window.until(() => count() === 48)) - start;
}

export async function firstPages() {
  const page = await visit("#/catalogue?size=3", ".swatch");
  const time = async (work, query, target) => {
    const times = await repeat(5, () => page.evaluate(timeFinding, `#/catalogue?${query}`));
    await report(page, `first page found: ${work}`, times, target);
  };
  for (const [side, target] of Object.entries({ 4: 100, 5: 100, 6: 100, 8: 500 })) {
    await time(`${side}x${side}, most regular first`, `size=${side}&regular=1`, target);
  }
  const warps = {
    "rosepath, 8 picks, 6 treadles held": "12341432&picks=8&tie-up=12,23,34,14,13,24",
    "rosepath, 8 picks, any lifts": "12341432&picks=8",
    "8-shaft point, 14 picks, any lifts": "12345678765432&picks=14",
  };
  const orders = { "in order": "", "most regular first": "&regular=1", shuffled: "&shuffle=1" };
  for (const [warp, threading] of Object.entries(warps)) {
    for (const [order, flag] of Object.entries(orders)) {
      await time(`${warp}, ${order}`, `threading=${threading}${flag}`, 300);
    }
  }
  await page.close();
}
