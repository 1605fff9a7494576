// What the phone remembers. Where the browser refuses storage, it lasts only while the page is open.

/** @type {Map<string, string>} */
const unstored = new Map();

/** The link's path. Each link has a memory of its own. */
export const link = location.pathname.replace(/\/$/, '');

export function isStorageFailing() {
  return unstored.size > 0;
}

/**
 * Reads the storage every time, since the link may be open in two tabs.
 * @template T
 * @param {string} key
 * @param {T} fallback
 * @returns {T}
 */
export function recall(key, fallback) {
  try {
    return JSON.parse(unstored.get(key) ?? localStorage.getItem(key) ?? 'null') ?? fallback;
  } catch {
    return fallback;
  }
}

/** @param {string} key @param {unknown} value */
export function remember(key, value) {
  const json = JSON.stringify(value);
  try {
    localStorage.setItem(key, json);
    unstored.delete(key);
  } catch {
    unstored.set(key, json);
  }
}
