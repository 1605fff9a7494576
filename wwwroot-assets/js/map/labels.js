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
  const bodies = boxes.map(([body]) => body);
  const taken = boxes.flatMap(([body, , swaps]) => [body, swaps]);

  boxes.forEach(([body, right], index) => {
    const pin = pins[index];
    /** @type {(box: DOMRect, others: DOMRect[]) => boolean} */
    const meetsAny = (box, others) => others.some((other) => other !== body && overlap(box, other));
    /** @param {DOMRect} box */
    const isFree = (box) => box.left >= view.left && box.right <= view.right && !meetsAny(box, taken);

    // A center that bears its own name needs a label only where a site covers it.
    const isCenter = pin.dataset.kind === 'center';
    const [inside, beside] = pin.children;
    const isNeedless = isCenter && inside.textContent === beside.textContent && !meetsAny(body, bodies);
    const left = new DOMRect(body.left + body.right - right.right, right.y, right.width, right.height);
    if (isNeedless) {
      pin.dataset.label = 'hidden';
    } else if (!isFree(right) && isFree(left)) {
      pin.dataset.label = 'left';
      taken.push(left);
    } else if (isFree(right) || isCenter) {
      pin.dataset.label = 'right';
      taken.push(right);
    } else {
      pin.dataset.label = 'hidden';
    }
  });
}

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
function overlap(a, b) {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > SLACK && down > SLACK;
}
