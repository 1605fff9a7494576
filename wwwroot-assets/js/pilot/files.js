// Fetches the mission files ahead, so that a later sortie's can be saved with no network.
import { all } from './elements.js';
import { request } from './request.js';

/**
 * A local address for each file's address on the server, or '' while the file is on its way.
 * @type {Map<string, string>}
 */
let kept = new Map();

export function forgetFiles() {
  kept = new Map();
}

/** Each file is fetched by itself, so that one that hangs holds up no other. */
export function keepFiles() {
  pointLinksAtCopies();
  for (const { dataset } of all('[data-file]')) {
    keep(dataset.file ?? '').then(pointLinksAtCopies);
  }
}

/** @param {string} address */
async function keep(address) {
  // A file that is on its way when the files are forgotten is forgotten with them.
  const copies = kept;
  if (copies.has(address)) {
    return;
  }

  copies.set(address, '');
  try {
    copies.set(address, await fetchCopy(address));
  } catch {
    // It keeps its link to the server, and is tried again the next time.
    copies.delete(address);
  }
}

/** @param {string} address */
async function fetchCopy(address) {
  const response = await request(address);
  if (!response.ok || !response.headers.has('Content-Disposition')) {
    throw new Error('The answer is no mission file.');
  }

  return URL.createObjectURL(await response.blob());
}

function pointLinksAtCopies() {
  for (const anchor of all('[data-file]')) {
    const copy = kept.get(anchor.dataset.file ?? '');
    if (copy) {
      anchor.setAttribute('href', copy);
    }
  }
}
