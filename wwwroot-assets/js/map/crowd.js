import { pageScale } from '../dom.js';
import { Sheet } from './sheet.js';
import { SIGNS, drawHalos, drawSigns } from './signs.js';

/**
 * @typedef {object} Dot
 * @property {PlaceShape} place
 * @property {string | undefined} color Its drone's, if it is on a route.
 * @property {Mark | undefined} mark
 * @property {boolean} isPicked
 */

/** @typedef {Dot & { x: number, y: number }} PlacedDot */

const GREY = '#7d8896';
const PICKED = '#2b86e0';

// In pixels. A dot on a route is smaller and keeps more room, since the route is what must be read.
const LOOSE_DOT = { radius: 2.6, room: 5 };
const ROUTED_DOT = { radius: 2, room: 11 };
const PICKED_RING = { radius: 5, room: 5 };
const SIGN = { arm: 3.4, room: 10 };
const CLICK_REACH = 8;
const PIN_REACH = { across: 15, down: 10 };

/** The signs that must never be hidden, the gravest first. */
const GRAVE_SIGNS = ['Open', 'Overdue', 'Urgent'];

/**
 * The sites of a crowded map. Each kind of mark is thinned out by itself, so that a site that is urgent or left out
 * always has a sign of its own kind within a few pixels.
 */
export class Crowd {
  /** @type {PlacedDot[]} */
  #dots = [];
  #isThinned = false;
  #scale = 1;
  #sheet;
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#sheet = new Sheet(map, 'crowd', 550);
  }

  /** @param {Dot[]} dots */
  show(dots) {
    this.#dots = dots.map((dot) => ({ ...dot, ...this.#map.latLngToContainerPoint(dot.place.at) }));
    this.#isThinned = false;
    if (dots.length === 0) {
      this.#sheet.clear();
    } else {
      this.#scale = pageScale();
      this.#draw(this.#sheet.begin());
    }

    const container = this.#map.getContainer();
    container.classList.toggle('thinned', this.#isThinned);
    container.dataset.crosses = String(dots.filter((dot) => dot.mark === 'Open').length);
  }

  /**
   * The site under a click, even one that was thinned out.
   * @param {L.Point} point
   */
  siteAt(point) {
    let nearest;
    let least = CLICK_REACH * this.#scale;
    for (const { x, y, place } of this.#dots) {
      const distance = Math.hypot(x - point.x, y - point.y);
      if (distance < least) {
        least = distance;
        nearest = place;
      }
    }

    return nearest;
  }

  /**
   * The gravest sign that a pin would cover.
   * @param {L.Point} pin
   */
  signUnder(pin) {
    const covered = this.#dots.filter(
      ({ x, y }) =>
        Math.abs(x - pin.x) < PIN_REACH.across * this.#scale && Math.abs(y - pin.y) < PIN_REACH.down * this.#scale,
    );
    return GRAVE_SIGNS.find((name) => covered.some((dot) => bears(dot, name)));
  }

  /** @param {CanvasRenderingContext2D} pen */
  #draw(pen) {
    const unmarked = this.#dots.filter((dot) => !dot.mark);
    const loose = unmarked.filter((dot) => !dot.color);
    const routed = unmarked.filter((dot) => dot.color);
    this.#drawDots(pen, loose, LOOSE_DOT);
    this.#drawDots(pen, routed, ROUTED_DOT);
    for (const [name, sign] of Object.entries(SIGNS)) {
      const signed = this.#thin(
        this.#dots.filter((dot) => bears(dot, name)),
        SIGN.room,
      );
      if (GRAVE_SIGNS.includes(name)) drawHalos(pen, sign, signed, SIGN.arm * this.#scale);
      drawSigns(pen, sign, signed, SIGN.arm * this.#scale);
    }

    this.#drawPicked(pen);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {PlacedDot[]} dots
   * @param {{ radius: number, room: number }} size
   */
  #drawDots(pen, dots, { radius, room }) {
    for (const dot of this.#thin(dots, room)) {
      pen.fillStyle = dot.color ?? GREY;
      circle(pen, dot, radius * this.#scale);
      pen.fill();
    }
  }

  /** @param {CanvasRenderingContext2D} pen */
  #drawPicked(pen) {
    const picked = this.#dots.filter((dot) => dot.isPicked);
    pen.strokeStyle = PICKED;
    pen.lineWidth = 2 * this.#scale;
    for (const dot of this.#thin(picked, PICKED_RING.room)) {
      circle(pen, dot, PICKED_RING.radius * this.#scale);
      pen.stroke();
    }
  }

  /**
   * The first dot in each square of a grid. The grid is tied to the ground, so that panning keeps the same dots.
   * @param {PlacedDot[]} dots
   * @param {number} room A square's side.
   */
  #thin(dots, room) {
    const side = room * this.#scale;
    const corner = this.#map.getPixelBounds().getTopLeft();
    const taken = new Set();
    const kept = dots.filter(({ x, y }) => {
      const square = `${Math.floor((corner.x + x) / side)} ${Math.floor((corner.y + y) / side)}`;
      const isFirst = !taken.has(square);
      taken.add(square);
      return isFirst;
    });
    this.#isThinned ||= kept.length < dots.length;
    return kept;
  }
}

/**
 * A site that has been seen is urgent no more.
 * @param {Dot} dot
 * @param {string} sign
 */
function bears(dot, sign) {
  return sign === 'Urgent' ? dot.place.kind === 'urgent' && dot.mark !== 'Confirmed' : dot.mark === sign;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {PlacedDot} dot
 * @param {number} radius
 */
function circle(pen, { x, y }, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}
