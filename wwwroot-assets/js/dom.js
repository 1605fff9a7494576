/**
 * Users' text reaches the page through this alone, and so always as text.
 * @param {string} className
 * @param {string} [text]
 */
export function span(className, text = '') {
  const element = document.createElement('span');
  element.className = className;
  element.textContent = text;
  return element;
}

/** How much larger than usual the page is drawn: the wall grows with its screen. */
export function pageScale() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

/**
 * Waits for the paint, and then for twice as long as it all took. The server sends the next drawing only after that,
 * so a slow screen skips plans and stays usable. A hidden tab never paints, hence the limit.
 * @param {number} began
 */
export async function restAfterPaint(began) {
  const longest = 700;
  /** @param {number} milliseconds */
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  await Promise.race([new Promise(requestAnimationFrame).then(() => pause(0)), pause(longest)]);
  await pause(Math.min(longest, 2 * (performance.now() - began)));
}

/** The next step of 1, 2 or 5 times a power of ten, for an axis or a grid. @param {number} least */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5].map((factor) => factor * power).find((step) => step >= least) ?? 10 * power;
}

/** Shows a UTC time in the reader's own zone. */
export class LocalTime extends HTMLElement {
  static observedAttributes = ['datetime'];

  attributeChangedCallback() {
    const time = new Date(this.getAttribute('datetime') ?? '');
    const today = time.toDateString() === new Date().toDateString();
    const day = today ? undefined : 'medium';
    (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).textContent = time.toLocaleString(
      document.documentElement.lang,
      { dateStyle: day, timeStyle: 'short', hourCycle: 'h23' },
    );
  }
}

/** Names the reader's zone, for a page that will be read on paper elsewhere. */
export class LocalZone extends HTMLElement {
  connectedCallback() {
    (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).textContent =
      Intl.DateTimeFormat().resolvedOptions().timeZone;
  }
}
