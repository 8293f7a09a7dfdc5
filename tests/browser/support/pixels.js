// Reads a weave back from the picture of its grid.

/**
 * Runs in the page. Gives rows such as "10/01", with 1 for a dark square, 0 for a light one,
 * and ? for one that is not painted or is out of view.
 */
export function readSquares(canvas, { ends, picks, endsFromRight = false }) {
  const [cell, [left], [top]] = JSON.parse(canvas.dataset.geometry);
  // Reading a copy spares the app's canvas the browser's warning about frequent reads.
  const copy = new OffscreenCanvas(canvas.width, canvas.height);
  const context = copy.getContext("2d", { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  // A third of the way in misses the cursor round a square and the float marks across it.
  const inset = Math.floor(cell / 3);
  const square = (end, pick) => {
    const x = left + (endsFromRight ? -end : end) * cell + inset;
    const y = top + pick * cell + inset;
    const [red, green, blue, alpha] = context.getImageData(x, y, 1, 1).data;
    if (left < 0 || top < 0 || alpha < 255) return "?";
    return (red + green + blue) / 3 < 160 ? "1" : "0";
  };
  const row = (pick) => Array.from({ length: ends }, (_, end) => square(end, pick)).join("");
  return Array.from({ length: picks }, (_, pick) => row(pick)).join("/");
}

/** Runs in the page. Whether any pixel has this red, green and blue. */
export function hasColour(canvas, colour) {
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  const isThere = (_, at) => at % 4 === 0 && colour.every((part, k) => data[at + k] === part);
  return data.some(isThere);
}
