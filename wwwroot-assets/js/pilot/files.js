// Fetches the mission files ahead, so that a later sortie's can be saved with no network.
import { all } from './elements.js';
import { request } from './request.js';

/** A local address for each file's address on the server. @type {Map<string, string>} */
let kept = new Map();
let isFetching = false;

export function forgetFiles() {
  kept = new Map();
}

export async function keepFiles() {
  pointLinksAtCopies();
  if (isFetching) {
    return;
  }

  isFetching = true;
  for (const { dataset } of all('[data-file]')) {
    // A file that fails keeps its link to the server, and is tried again the next time.
    await keep(dataset.file ?? '').catch(() => {});
    pointLinksAtCopies();
  }
  isFetching = false;
}

/** @param {string} address */
async function keep(address) {
  // A file that is on its way when the files are forgotten is forgotten with them.
  const copies = kept;
  if (copies.has(address)) {
    return;
  }

  const response = await request(address);
  if (response.ok && response.headers.has('Content-Disposition')) {
    copies.set(address, URL.createObjectURL(await response.blob()));
  }
}

function pointLinksAtCopies() {
  for (const anchor of all('[data-file]')) {
    const copy = kept.get(anchor.dataset.file ?? '');
    if (copy) {
      anchor.setAttribute('href', copy);
    }
  }
}
