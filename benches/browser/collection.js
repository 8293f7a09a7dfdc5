// Many drafts at once.
import { button, drop, messages } from "../../tests/browser/support/app.js";
import { rows } from "../../tests/browser/support/drafts.js";
import { DRAFTS, repeat, report, site, timeOpening, visit } from "./measure.js";

export async function duplicates() {
  const page = await visit("#/collection?view=duplicates", ".dropzone");
  const times = await repeat(3, async () => {
    const time = await timeOpening(page, "Choose a folder…", `${DRAFTS}/many`, "500 groups");
    await button(page, "Close these results").click();
    return time;
  });
  await report(page, "duplicates among 1,000 drafts of 200 x 200", times, 3000);
  await page.close();
}

export async function collection() {
  const page = await visit("#/collection", ".empty");
  const cells = (index) =>
    rows(16, 16, (end, pick) => (((index * 2654435761) >>> (end + pick)) & 1) === 1).join("/");
  await drop(
    page.locator(".shell"),
    Object.fromEntries(
      Array.from({ length: 10_000 }, (_, index) => [`${index}.txt`, cells(index)]),
    ),
  );
  await button(page, "Keep them all").click({ timeout: 300_000 });
  await messages(page).getByText("Added 10,000").waitFor({ timeout: 120_000 });
  await page.goto(`${site}#/collection`);
  const times = await repeat(5, async () => {
    await page.reload();
    return page.evaluate(() =>
      window.until(
        () =>
          document.querySelector(".swatch-actions") &&
          !document.querySelector(".sample[aria-busy=true]"),
      ),
    );
  });
  await report(page, "load the page with a collection of 10,000", times, 1000);
  const frames = await page.locator(".virtual-grid").evaluate(async (list) => {
    const times = [];
    while (times.length < 300) {
      list.scrollBy(0, 30);
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  });
  await report(page, "a frame while scrolling that collection", frames, 17);
  await page.close();
}
