// A chart is a canvas, so a test learns what it shows by listening to what is drawn on it.

/** Runs in the page, before its own scripts. Each chart's canvas gets `marks`: its words, dots and boxes, in pixels of CSS. */
export function recordMarks() {
  const pen = CanvasRenderingContext2D.prototype;
  const listen = (method, kind, markOf) => {
    const original = pen[method];
    pen[method] = function (...args) {
      const { canvas } = this;
      if (canvas.closest(".chart") && !kind) canvas.marks = { words: [], dots: [], boxes: [] };
      else if (canvas.marks) {
        const [left, top, right, bottom, more] = markOf(this, ...args);
        const corners = [
          { x: left, y: top },
          { x: right, y: bottom },
        ].map((corner) => this.getTransform().transformPoint(corner));
        const [x, y] = ["x", "y"].map((axis) =>
          corners.map((corner) => corner[axis] / devicePixelRatio).sort((a, b) => a - b),
        );
        canvas.marks[kind].push({ left: x[0], right: x[1], top: y[0], bottom: y[1], ...more });
      }
      return original.apply(this, args);
    };
  };
  listen("clearRect");
  listen("fillText", "words", (ctx, text, x, y) => {
    const size = ctx.measureText(text);
    return [
      x - size.actualBoundingBoxLeft,
      y - size.actualBoundingBoxAscent,
      x + size.actualBoundingBoxRight,
      y + size.actualBoundingBoxDescent,
      { text },
    ];
  });
  listen("arc", "dots", (_, x, y, radius) => [
    x - radius,
    y - radius,
    x + radius,
    y + radius,
    { radius },
  ]);
  listen("fillRect", "boxes", (ctx, x, y, width, height) => [
    x,
    y,
    x + width,
    y + height,
    { colour: ctx.fillStyle },
  ]);
}

/** A chart's marks of one kind, in the order in which they were drawn, each with its middle on the page. */
export async function marksOn(chart, kind) {
  await chart.scrollIntoViewIfNeeded();
  const marks = await chart.evaluate(async (canvas, kind) => {
    while (!canvas.marks) await new Promise(requestAnimationFrame);
    return canvas.marks[kind];
  }, kind);
  const { x, y } = await chart.boundingBox();
  return marks.map((mark) => ({
    ...mark,
    x: x + (mark.left + mark.right) / 2,
    y: y + (mark.top + mark.bottom) / 2,
  }));
}

export async function wordOn(chart, text) {
  return (await marksOn(chart, "words")).find((word) => word.text === text);
}
