// Sends one picture to the server.

/** @typedef {{ file: File, address: string, site: string }} Job */
/** @typedef {{ status: number, reason?: string, duplicate?: boolean, detail?: string }} Answer Status 0: no contact. */

// A field network more often hangs than fails.
const silenceMilliseconds = 45_000;
const mostBytesHashed = 64 * 1024 * 1024;
const pictureStarts = [
  [0xff, 0xd8, 0xff],
  [0x89, 0x50, 0x4e, 0x47],
];

/** Keeps a card's videos off the network. The server checks for itself. @param {File} file */
export async function looksLikePicture(file) {
  const head = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  return pictureStarts.some((start) => start.every((byte, index) => head[index] === byte));
}

/**
 * Asks first, so that neither a duplicate nor a picture that there is no room for has to travel.
 * @param {Job} job
 * @param {AbortSignal} stop
 * @param {(bytesSent: number) => void} onProgress
 */
export async function transfer({ file, address, site }, stop, onProgress) {
  // With a site it goes in any case, since that may place a picture that the server has already.
  const sha256 = site ? '' : await hashOf(file);
  const question = new URLSearchParams({ sha256, bytes: `${file.size}` });
  const check = await post(`${address}/check?${question}`, null, stop, () => {});
  if (check.status !== 200 || check.duplicate) {
    return check;
  }

  return post(`${address}?${new URLSearchParams({ name: file.name, site })}`, file, stop, onProgress);
}

/** Browsers hash only over HTTPS or on loopback. Elsewhere the server finds the duplicate. @param {File} file */
async function hashOf(file) {
  if (!crypto.subtle || file.size > mostBytesHashed) {
    return '';
  }

  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer()));
  return [...hash].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Not fetch, which tells nothing of an upload's progress.
 * @param {string} address
 * @param {File | null} body
 * @param {AbortSignal} stop
 * @param {(bytesSent: number) => void} onProgress
 * @returns {Promise<Answer>}
 */
function post(address, body, stop, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    let silence = setTimeout(abort, silenceMilliseconds);
    request.upload.addEventListener('progress', ({ loaded }) => {
      clearTimeout(silence);
      silence = setTimeout(abort, silenceMilliseconds);
      onProgress(loaded);
    });
    request.addEventListener('loadend', () => {
      clearTimeout(silence);
      stop.removeEventListener('abort', abort);

      // A success that is not the server's JSON comes from something in between, such as a hotspot's sign-in page.
      const isOwnAnswer = request.response !== null || request.status >= 400;
      resolve({ ...request.response, status: isOwnAnswer ? request.status : 0 });
    });
    request.open('POST', address);
    request.responseType = 'json';
    request.send(body);
    stop.addEventListener('abort', abort);
    if (stop.aborted) abort();
  });
}
