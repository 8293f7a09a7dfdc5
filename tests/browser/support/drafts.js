// Drafts to open, and readers for what is downloaded that share no code with the app.
export const TWILL = "0011/0110/1100/1001";
export const SHIFTED_TWILL = "1001/0011/0110/1100";
export const MIRRORED_TWILL = "1100/0110/0011/1001";

export const rows = (ends, picks, isUp) =>
  Array.from({ length: picks }, (_, pick) =>
    Array.from({ length: ends }, (_, end) => +isUp(end, pick)).join(""),
  );

export const twill = (ends, picks, start = 0) =>
  rows(ends, picks, (end, pick) => (end + pick + start) % 4 >= 2);

/** A 2/2 twill inside three ends of plain selvedge. */
export const withSelvedges = (ends, picks) =>
  rows(ends, picks, (end, pick) =>
    end < 3 || end >= ends - 3 ? (end + pick) % 2 === 0 : (end + pick) % 4 >= 2,
  );

/** The end and pick, counted from 1, of each crossing that has warp on top. */
export const warpCrossings = (cells) =>
  cells
    .split("/")
    .flatMap((row, pick) => [...row.matchAll(/1/g)].map(({ index }) => [index + 1, pick + 1]));

/** Each list holds one entry for each end, treadle or pick. */
export function wif({
  title,
  threading,
  tieUp = ["1,2", "2,3", "3,4", "4,1"],
  treadling,
  more = "",
}) {
  const section = (name, entries) =>
    `[${name}]\n${entries.map((entry, index) => `${index + 1}=${entry}\n`).join("")}`;
  const head = `[WIF]\nVersion=1.1\n[TEXT]\nTitle=${title}\n[WEAVING]\nRising Shed=true\n`;
  const colours = "[COLOR PALETTE]\nRange=0,255\n[COLOR TABLE]\n1=20,90,80\n2=240,230,200\n";
  const yarns = "[WARP]\nColor=1\n[WEFT]\nColor=2\n";
  return (
    head +
    colours +
    yarns +
    section("THREADING", threading) +
    section("TIEUP", tieUp) +
    section("TREADLING", treadling) +
    more
  );
}

export function readWif(buffer) {
  const sections = {};
  for (const text of buffer.toString().split(/^\[/m).slice(1)) {
    const [name, ...lines] = text.trim().split("\r\n");
    sections[name.slice(0, -1)] = Object.fromEntries(lines.map((line) => line.split(/=(.*)/s)));
  }
  const list = (name, key) => sections[name][key]?.split(",") ?? [];
  const lifted = (pick) =>
    sections.LIFTPLAN
      ? list("LIFTPLAN", pick)
      : list("TREADLING", pick).flatMap((treadle) => list("TIEUP", treadle));
  const isRising = sections.WEAVING["Rising Shed"] === "true";
  const isUp = (end, pick) =>
    list("THREADING", end + 1).some((shaft) => lifted(pick + 1).includes(shaft)) === isRising;
  return {
    ...sections,
    cells: rows(+sections.WARP.Threads, +sections.WEFT.Threads, isUp).join("/"),
  };
}

export function readBmp(buffer) {
  const [start, width, height] = [10, 18, 22].map((offset) => buffer.readInt32LE(offset));
  const stride = 4 * Math.ceil(width / 32);
  const isBlack = (x, y) =>
    ((buffer[start + (height - 1 - y) * stride + (x >> 3)] >> (7 - (x % 8))) & 1) === 0;
  return { bits: buffer.readInt16LE(28), rows: rows(width, height, isBlack) };
}
