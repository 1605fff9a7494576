// The mission clock, run on from the last word of the server.
import { one, setText } from './elements.js';
import { link, recall, remember } from './memory.js';

const key = `${link}/start`;

/** @param {number | null} minute Null if no mission is under way. */
export function setClock(minute) {
  remember(key, minute === null ? null : Date.now() - minute * 60_000);
  showClock();
}

export function showClock() {
  const start = recall(key, /** @type {number | null} */ (null));
  one('#clock').hidden = start === null;
  if (start !== null) {
    const seconds = Math.max(0, Math.floor((Date.now() - start) / 1000));
    setText(one('#clock strong'), clockText(seconds));
  }
}

/**
 * As the server writes it: 12:30, and after an hour 1:02:30.
 * @param {number} seconds
 */
function clockText(seconds) {
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  const [first, ...rest] = hours > 0 ? [hours, minutes, seconds % 60] : [minutes, seconds % 60];
  return [first, ...rest.map((part) => String(part).padStart(2, '0'))].join(':');
}
