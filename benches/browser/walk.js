// The same walk, native and as wasm.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { browser, median, printHeadings, printRow, repeat } from "./measure.js";

export async function walks() {
  printHeadings(["Visit every 6x6 weave, one thread", "Median"]);
  const timeNative = () => {
    const start = performance.now();
    execFileSync("target/release/examples/walk");
    return performance.now() - start;
  };
  console.log(`| native | ${median(await repeat(3, timeNative)).toFixed(0)} ms |`);
  const timeWasm = async (bytes) => {
    const { instance } = await WebAssembly.instantiate(Uint8Array.from(bytes));
    const start = performance.now();
    instance.exports.main(0, 0);
    return performance.now() - start;
  };
  const page = await browser.newPage();
  const bytes = [...readFileSync("target/wasm32-unknown-unknown/web/examples/walk.wasm")];
  const times = await repeat(3, () => page.evaluate(timeWasm, bytes));
  printRow(["wasm, built as the app is", `${median(times).toFixed(0)} ms`]);
  await page.close();
}
