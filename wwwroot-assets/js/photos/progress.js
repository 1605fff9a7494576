// Shows how far the sending of pictures has got, and what became of each.
import { Sender } from './sender.js';

/** @typedef {import('./sender.js').Outcome} Outcome */

/** @type {Outcome[]} */
const order = ['placed', 'unplaced', 'duplicate', 'other', 'refused', 'unreadable'];

/** Files that are not on the server are named. @type {Outcome[]} */
const named = ['other', 'refused', 'unreadable'];
const mostNamed = 100;

export class Progress {
  sender = new Sender(() => this.#draw());
  element = make('section', 'photo-progress');

  #heading = make('strong');
  #bar = document.createElement('progress');
  #trouble = make('p', 'trouble');
  #lines = new Map(order.map((outcome) => [outcome, make(named.includes(outcome) ? 'details' : 'p', outcome)]));
  #stop = button(() => this.sender.stop());
  #resume = button(() => this.sender.resume());
  #close = button(() => this.sender.clear());
  #words;

  /** @param {string} words The texts, as JSON. */
  constructor(words) {
    this.#words = /** @type {Record<string, string>} */ (JSON.parse(words));
    this.#stop.textContent = this.#words.stop;
    this.#resume.textContent = this.#words.resume;
    this.#close.textContent = this.#words.close;
    this.#trouble.role = 'alert';
    for (const outcome of named) {
      this.#lines.get(outcome)?.append(make('summary'), make('p'));
    }

    const buttons = make('div', 'buttons');
    buttons.append(this.#stop, this.#resume, this.#close);
    this.element.append(this.#heading, this.#bar, this.#trouble, ...this.#lines.values(), buttons);
    this.#draw();
  }

  #draw() {
    const { total, waiting, part, isSending, isOutOfContact, whyStopped } = this.sender;
    const done = total - waiting.length;
    const isUnfinished = waiting.length > 0;
    const resting = isUnfinished ? 'stopped' : 'finished';
    this.element.hidden = total === 0;
    this.#heading.textContent = this.#say(isSending ? 'sending' : resting, done, total);
    this.#bar.ariaLabel = this.#heading.textContent;
    this.#bar.max = Math.max(1, total);
    this.#bar.value = done + part;

    const trouble = isOutOfContact ? this.#words.waiting : whyStopped;
    if (this.#trouble.textContent !== trouble) this.#trouble.textContent = trouble;
    this.#trouble.hidden = !trouble;
    this.#stop.hidden = !isSending;
    this.#resume.hidden = isSending || !isUnfinished;
    this.#close.hidden = isSending;
    this.#lines.forEach((line, outcome) => this.#drawLine(line, outcome));
  }

  /** @param {HTMLElement} line @param {Outcome} outcome */
  #drawLine(line, outcome) {
    const names = this.sender.outcomes.get(outcome) ?? [];
    const [summary = line, list] = line.children;
    line.hidden = names.length === 0;
    summary.textContent = this.#say(outcome, names.length);
    if (list) {
      list.textContent = names.slice(0, mostNamed).join('\n') + (names.length > mostNamed ? '\n…' : '');
    }
  }

  /** @param {string} key @param {number[]} numbers */
  #say(key, ...numbers) {
    return this.#words[key].replace(/\{(\d)\}/g, (_, index) => `${numbers[index]}`);
  }
}

/** @param {string} tag @param {string} [className] */
function make(tag, className = '') {
  return Object.assign(document.createElement(tag), { className });
}

/** @param {() => void} onClick */
function button(onClick) {
  const element = document.createElement('button');
  element.type = 'button';
  element.addEventListener('click', onClick);
  return element;
}
