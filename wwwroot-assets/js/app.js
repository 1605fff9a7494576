import { connect } from './connection.js';
import { LocalTime } from './dom.js';
import { PlanMap } from './map/plan-map.js';

customElements.define('local-time', LocalTime);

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

    /** @type {(list: HTMLElement | null, row: number, rowHeight: number) => void} */
    revealRow(list, row, rowHeight) {
      const top = row * rowHeight;
      if (list && (top < list.scrollTop || top + 3 * rowHeight > list.scrollTop + list.clientHeight)) {
        list.scrollTop = top - list.clientHeight / 2 + rowHeight;
      }
    },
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

// In a text field these keys undo typing; anywhere else they undo edits to the scenario.
document.addEventListener('keydown', (event) => {
  const key = event.key?.toLowerCase();
  const typing = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  if ((event.ctrlKey || event.metaKey) && !typing && (key === 'z' || key === 'y')) {
    event.preventDefault();
    document.getElementById(key === 'y' || event.shiftKey ? 'redo' : 'undo')?.click();
  }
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
