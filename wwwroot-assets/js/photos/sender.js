// A queue of pictures that goes on through a lost network, and stops when the server will take no more.
import { looksLikePicture, transfer } from './transfer.js';

/** @typedef {import('./transfer.js').Job} Job */
/** @typedef {import('./transfer.js').Answer} Answer */
/** @typedef {'placed' | 'unplaced' | 'duplicate' | 'other' | 'refused' | 'unreadable'} Outcome */

const retryMilliseconds = 3000;
const worthRetrying = [0, 408, 429, 502, 504];
const faultsOfOneFile = [400, 413];

export class Sender {
  /** @type {Job[]} */
  waiting = [];

  /** The name of each file that is through, with the server's words if it refused. @type {Map<Outcome, string[]>} */
  outcomes = new Map();

  total = 0;

  /** Of the file that is on its way, from 0 to 1. */
  part = 0;

  isOutOfContact = false;

  /** The server's words, if it has stopped the queue. */
  whyStopped = '';

  /** Null unless it is sending. @type {AbortController | null} */
  #running = null;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    addEventListener('beforeunload', (event) => {
      if (this.waiting.length > 0) event.preventDefault();
    });
  }

  get isSending() {
    return this.#running !== null;
  }

  /** @param {File[]} files @param {string} address @param {string} [site] */
  add(files, address, site = '') {
    if (this.waiting.length === 0) this.clear();

    // A Mac leaves a hidden twin of each file on a card.
    const visible = files.filter((file) => !file.name.startsWith('.'));
    this.waiting = this.waiting.concat(visible.map((file) => ({ file, address, site })));
    this.total += visible.length;
    this.resume();
  }

  stop() {
    this.#running?.abort();
  }

  clear() {
    this.waiting = [];
    this.outcomes.clear();
    this.total = 0;
    this.onChange();
  }

  async resume() {
    if (this.#running) return;
    this.#running = new AbortController();
    const stop = this.#running.signal;
    this.whyStopped = '';
    while (this.waiting.length > 0 && !stop.aborted) {
      this.onChange();
      await this.#send(this.waiting[0], stop);
      this.part = 0;
    }
    this.#running = null;
    this.isOutOfContact = false;
    this.onChange();
  }

  /** @param {Job} job @param {AbortSignal} stop */
  async #send(job, stop) {
    const { name, size } = job.file;
    try {
      if (!(await looksLikePicture(job.file))) {
        this.#finish('other', name);
        return;
      }

      const answer = await transfer(job, stop, (bytesSent) => {
        this.part = bytesSent / size;
        this.isOutOfContact = false;
        this.onChange();
      });
      await this.#hear(answer, name, stop);
    } catch {
      // As when the card has been pulled out.
      this.#finish('unreadable', name);
    }
  }

  /** @param {Answer} answer @param {string} name @param {AbortSignal} stop */
  async #hear({ status, reason, duplicate, detail }, name, stop) {
    this.isOutOfContact = worthRetrying.includes(status) && !stop.aborted;
    if (this.isOutOfContact) {
      this.onChange();
      await new Promise((resolve) => setTimeout(resolve, retryMilliseconds));
    } else if (status === 200 && duplicate) {
      this.#finish('duplicate', name);
    } else if (status === 201) {
      this.#finish(reason ? 'unplaced' : 'placed', name);
    } else if (faultsOfOneFile.includes(status)) {
      this.#finish('refused', `${name}: ${detail ?? `HTTP ${status}`}`);
    } else if (!stop.aborted) {
      this.whyStopped = detail ?? `HTTP ${status}`;
      this.stop();
    }
  }

  /** @param {Outcome} outcome @param {string} line */
  #finish(outcome, line) {
    const lines = this.outcomes.get(outcome) ?? [];
    lines.push(line);
    this.outcomes.set(outcome, lines);
    this.waiting.shift();
  }
}
