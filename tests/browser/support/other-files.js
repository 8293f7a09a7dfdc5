// Files as other programs save them.
import { crc32 } from "node:zlib";

const numbers = (bytes, ...values) =>
  Buffer.concat(
    values.map((value) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );

/** An archive without compression, from its members' names and texts. */
function zip(members) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [name, text] of Object.entries(members)) {
    const data = Buffer.from(text);
    const header = Buffer.concat([
      numbers(2, 20, 0, 0, 0, 33),
      numbers(4, crc32(data), data.length, data.length),
      numbers(2, name.length, 0),
    ]);
    const listing = [numbers(4, 0x02014b50), numbers(2, 20), header, numbers(2, 0, 0, 0)];
    const place = [numbers(4, 0, body.length), Buffer.from(name)];
    directory = Buffer.concat([directory, ...listing, ...place]);
    body = Buffer.concat([body, numbers(4, 0x04034b50), header, Buffer.from(name), data]);
  }
  const count = Object.keys(members).length;
  const lengths = numbers(4, directory.length, body.length);
  const end = [numbers(4, 0x06054b50), numbers(2, 0, 0, count, count), lengths, numbers(2, 0)];
  return Buffer.concat([body, directory, ...end]);
}

/** A workbook with an X for each 1 in the cells. */
export function xlsx(cells) {
  const cell = (mark) => (mark === "1" ? '<c t="inlineStr"><is><t>X</t></is></c>' : "<c/>");
  const rows = cells.split("/").map((row) => `<row>${[...row].map(cell).join("")}</row>`);
  return zip({
    "xl/workbook.xml": '<workbook><sheets><sheet name="Draft" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="a" Target="sheet.xml"/></Relationships>',
    "xl/sheet.xml": `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
  });
}

/** A Fiberworks draft with the tie-up of a 2/2 twill. */
export const dtx = (title, threading, treadling) =>
  [
    `@@StartDTX\n@@Description\n${title}`,
    `@@Threading\n${threading.join(" ")}`,
    "@@Tieup\n0011\n0110\n1100\n1001",
    `@@Treadling\n${treadling.join(" ")}`,
    "@@Color Palet\n20,90,80\n240,230,200\n@@EndDTX\n",
  ].join("\n");

/** A 1-bit BMP with a black square of so many pixels for each 1 in the cells. */
export function enlargedBmp(cells, scale) {
  const rows = cells.split("/").reverse();
  const width = rows[0].length * scale;
  const height = rows.length * scale;
  const stride = 4 * Math.ceil(width / 32);
  const pixels = Buffer.alloc(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const isBlack = rows[Math.floor(y / scale)][Math.floor(x / scale)] === "1";
      if (isBlack) pixels[y * stride + (x >> 3)] |= 0x80 >> (x % 8);
    }
  }
  const file = numbers(4, 62 + pixels.length, 0, 62);
  const info = numbers(4, 40, width, height, 0x10001, 0, pixels.length, 0, 0, 2, 2);
  return Buffer.concat([Buffer.from("BM"), file, info, numbers(4, 0xffffff, 0), pixels]);
}
