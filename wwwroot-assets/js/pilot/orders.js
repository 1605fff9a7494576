// Fetches the orders again, and opens the sortie that the pilot has got to.
import { all, one } from './elements.js';
import { link } from './memory.js';
import { changePresses, presses } from './queue.js';
import { request } from './request.js';

let shownMarkup = '';
let openedSortie = '';

/**
 * @param {string} format
 * @returns {Promise<{ minute: number | null }>} The mission's minute, if it is under way.
 * @throws If the server gave no orders.
 */
export async function refreshOrders(format) {
  const sentBefore = presses().filter((press) => press.state === 'sent' && !press.isInOrders);
  const response = await request(`${link}?format=${encodeURIComponent(format)}`, { cache: 'no-store' });
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const orders = page.getElementById('orders');
  if (!orders) {
    throw new Error('The answer holds no orders.');
  }

  // The minute differs every time, and orders that are drawn again could swallow a tap.
  const { minute } = orders.dataset;
  delete orders.dataset.minute;
  if (orders.outerHTML !== shownMarkup) {
    shownMarkup = orders.outerHTML;
    replaceOrders(orders);
  }

  changePresses((press) => sentBefore.some(({ id }) => id === press.id), { isInOrders: true });
  return { minute: minute ? Number(minute) : null };
}

/** A landing that the server has yet to hear of moves the page on too. */
export function openCurrentSortie() {
  const unheard = presses().filter((press) => press.state !== 'refused' && !press.isInOrders);
  /** @param {HTMLElement} sortie */
  const hasLanded = (sortie) => unheard.some((press) => press.slot === one('[data-ends-sortie]', sortie).dataset.slot);

  const sorties = all('.sortie');
  const current = sorties[sorties.findLastIndex(hasLanded) + 1];
  for (const sortie of sorties) {
    sortie.classList.toggle('current', sortie === current);
  }

  // In between, the pilot opens and closes them at will.
  const currentId = current?.id ?? 'none';
  if (currentId === openedSortie) {
    return;
  }
  for (const sortie of sorties) {
    sortie.toggleAttribute('open', sortie === current);
  }
  if (openedSortie) {
    scrollTo(0, 0);
  }
  openedSortie = currentId;
}

/** @param {HTMLElement} orders */
function replaceOrders(orders) {
  for (const details of all('details', orders)) {
    const shown = document.getElementById(details.id);
    if (shown) {
      details.toggleAttribute('open', shown.hasAttribute('open'));
    }
  }
  one('#orders').replaceWith(orders);
}
