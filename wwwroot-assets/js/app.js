import { connect } from './connection.js';
import { LocalTime, LocalZone } from './dom.js';
import { moveBetweenRows, revealRow } from './grid.js';
import { PlanMap } from './map/plan-map.js';
import { listenForPhotos } from './photos/drop.js';
import { listenForReviewKeys } from './photos/keys.js';
import { listenForUndo } from './undo.js';

customElements.define('local-time', LocalTime);
customElements.define('local-zone', LocalZone);

// What the server's components call.
Object.assign(window, {
  uav: {
    /** @type {(element: HTMLElement, server: DotNetObject, group: string | null, still: boolean) => PlanMap} */
    createMap: (element, server, group, still) => new PlanMap(element, server, group, still),

    /** @type {(element: HTMLElement, server: DotNetObject) => Promise<object>} */
    createChart: async (element, server) => new (await import('./chart.js')).Chart(element, server),

    /** @param {string} label */
    focusField(label) {
      const fields = [...document.querySelectorAll('input')];
      fields.find((field) => field.ariaLabel === label)?.focus();
    },

    revealRow,
  },
});

/** @type {Record<string, (button: HTMLElement) => unknown>} */
const actions = {
  theme() {
    const root = document.documentElement;
    const theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
    root.dataset.theme = theme;
    localStorage.setItem('theme', theme);
  },
  print: () => window.print(),
  copy(button) {
    const field = button.parentElement?.querySelector('input');
    field?.select();
    // The clipboard is closed to plain HTTP beyond loopback; the text is then at least selected.
    return navigator.clipboard?.writeText(field?.value ?? '').catch(() => undefined);
  },
};

document.addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest('[data-action]') : null;
  if (button instanceof HTMLElement) actions[button.dataset.action ?? '']?.(button);
});

listenForUndo();
listenForPhotos();
listenForReviewKeys();

document.addEventListener('keydown', (event) => {
  if (moveBetweenRows(event)) event.preventDefault();
});

// Pasted rows go up as a file, since a live page takes no message over 32 KB.
document.addEventListener('paste', (event) => {
  const input = document.querySelector('input[data-takes-paste]');
  const rows = event.clipboardData?.getData('text/plain');
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
  if (input instanceof HTMLInputElement && rows && !isTyping) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([rows], input.dataset.takesPaste ?? ''));
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }
});

if ('Blazor' in window) connect();
