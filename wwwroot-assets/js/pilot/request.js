const patienceMilliseconds = 15_000;

/**
 * A fetch that gives up, since a field network more often hangs than fails. The time covers the body too.
 * @param {string} address
 * @param {RequestInit} [options]
 */
export function request(address, options = {}) {
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), patienceMilliseconds);
  return fetch(address, { ...options, signal: giveUp.signal });
}
