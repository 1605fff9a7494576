// Shows what became of each press: under its button, in the list, and as counts in the header.
import { all, one, setText } from './elements.js';
import { isStorageFailing } from './memory.js';
import { presses } from './queue.js';

/** @typedef {import('./queue.js').Press} Press */

const list = one('#presses');
const words = list.dataset;
const marks = { waiting: '…', sent: '✓', refused: '✕' };

export function showOutcomes() {
  const made = presses();
  for (const slot of all('[data-slot]')) {
    const last = made.findLast((press) => press.slot === slot.dataset.slot);
    showUnderButtons(slot, last);
  }

  list.hidden = made.length === 0;
  one('ol', list).replaceChildren(...made.map(listItem).reverse());

  const waiting = made.filter((press) => press.state === 'waiting');
  const refused = made.filter((press) => press.state === 'refused' && !press.isNoticed);
  showCount(one('#waiting'), waiting.length);
  showCount(one('#refused'), refused.length);
  one('#no-storage').hidden = !isStorageFailing();
}

/** @param {HTMLElement} slot @param {Press | undefined} press */
function showUnderButtons(slot, press) {
  const outcome = one('.outcome', slot);
  outcome.dataset.state = press?.state ?? '';
  setText(outcome, press ? `${marks[press.state]} ${press.action}: ${fateOf(press)}` : '');
}

/** @param {Press} press */
function listItem(press) {
  const { peopleFound, batteryPercent, note } = press.report;
  const time = new Date(press.pressedAt).toTimeString().slice(0, 5);
  const people = peopleFound === undefined ? '' : `${words.people} ${peopleFound}`;
  const battery = batteryPercent === undefined ? '' : `${batteryPercent}%`;

  const fate = document.createElement('strong');
  fate.textContent = `${marks[press.state]} ${fateOf(press)}`;

  const item = document.createElement('li');
  item.dataset.state = press.state;
  item.append([time, press.about, press.action, people, battery, note].filter(Boolean).join(' · '), fate);
  return item;
}

/** @param {Press} press */
function fateOf(press) {
  return `${words[press.state]} ${press.reason ?? ''}`.trim();
}

/** @param {HTMLElement} strip @param {number} count */
function showCount(strip, count) {
  strip.hidden = count === 0;
  setText(one('strong', strip), String(count));
}
