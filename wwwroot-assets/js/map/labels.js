// Boxes may share this many pixels, since neither letters nor round pins fill their corners.
const SLACK = 3;

/**
 * Puts each pin's label on its right, else on its left, else out of sight until the pin is pointed at or selected.
 * @param {HTMLElement[]} pins The most important first.
 * @param {HTMLElement} map
 */
export function placeLabels(pins, map) {
  pins.forEach((pin) => delete pin.dataset.label);

  // All boxes are read before any is changed, so that the page is laid out once.
  const boxes = pins.map((pin) => [...pin.children].map((part) => part.getBoundingClientRect()));
  const view = map.getBoundingClientRect();
  const taken = boxes.flatMap(([body, , swaps]) => [body, swaps]);
  boxes.forEach(([body, right], index) => {
    const left = new DOMRect(body.left + body.right - right.right, right.y, right.width, right.height);
    const free = [right, left].find((box) => box.left >= view.left && box.right <= view.right && !taken.some((other) => other !== body && overlap(box, other)));
    const isCenter = pins[index].dataset.kind === 'center';
    const [inside, beside] = pins[index].children;

    // A center that bears its own number needs a label only where a site covers it.
    const needless = isCenter && inside.textContent === beside.textContent && !boxes.some(([other]) => other !== body && overlap(body, other));
    const shown = needless ? null : (free ?? (isCenter ? right : null));
    pins[index].dataset.label = shown === right ? 'right' : shown ? 'left' : 'hidden';
    if (shown) taken.push(shown);
  });
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  return Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
}
