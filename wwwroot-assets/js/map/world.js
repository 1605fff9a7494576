import L from 'leaflet';
import { pageScale, span } from '../dom.js';
import { Sheet, trace } from './sheet.js';

/** @import { Country } from './countries.js' */

// These read on both themes, so a switch of theme needs no new drawing.
const SEA = '#4a90d02e';
const BORDER = '#7d889699';
const NAME = '#7d8896';

const WORLD_PIXELS = 256;
const PROBE_STEP = 36;
const FEWEST_PROBES_TO_NAME = 2;

/** Coasts, borders and the countries' names, for a map with no tiles. The data loads when it is first shown. */
export class World {
  /** @type {Country[]} */
  #countries = [];
  /** @type {string | null} */
  #credit = null;
  #sheet;
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#sheet = new Sheet(map, 'world', 140);
    map.on('moveend', () => this.#draw());
  }

  /** @param {string | null} credit Null hides the outline. */
  async show(credit) {
    const markup = credit && span('', credit).outerHTML;
    if (markup === this.#credit) return;

    if (this.#credit) this.#map.attributionControl.removeAttribution(this.#credit);
    this.#credit = markup;
    if (markup) {
      this.#map.attributionControl.addAttribution(markup);
      this.#countries = (await import('./countries.js')).countries;
    }

    this.#draw();
  }

  #draw() {
    const container = this.#map.getContainer();
    if (!this.#credit || this.#countries.length === 0 || !container.isConnected) {
      this.#sheet.clear();
      delete container.dataset.countries;
      return;
    }

    const inView = this.#countries.flatMap((country) => this.#partInView(country) ?? []);
    const pen = this.#sheet.begin();
    const size = this.#map.getSize();
    pen.fillStyle = SEA;
    pen.fillRect(0, 0, size.x, size.y);

    // Land is cut out of the sea, and has the page's own colour.
    pen.globalCompositeOperation = 'destination-out';
    pen.fillStyle = '#000';
    inView.forEach(({ path }) => pen.fill(path, 'evenodd'));
    pen.globalCompositeOperation = 'source-over';
    pen.strokeStyle = BORDER;
    pen.lineWidth = 1;
    inView.forEach(({ path }) => pen.stroke(path));
    container.dataset.countries = this.#name(pen, inView).join(', ');
  }

  /** @param {Country} country */
  #partInView({ name, rings }) {
    const scale = 2 ** this.#map.getZoom();
    const corner = this.#map.getPixelBounds().getTopLeft();
    const frame = L.bounds([-4, -4], this.#map.getSize().add([4, 4]));
    const parts = [];
    for (const shift of [-WORLD_PIXELS, 0, WORLD_PIXELS]) {
      /** @param {L.Point} point */
      const place = ({ x, y }) => L.point((x + shift) * scale - corner.x, y * scale - corner.y);
      const near = rings.filter(({ box }) =>
        frame.intersects(L.bounds(place(box.getTopLeft()), place(box.getBottomRight()))),
      );
      parts.push(...near.map(({ points }) => L.PolyUtil.clipPolygon(points.map(place), frame)));
    }

    const corners = parts.flat();
    if (corners.length === 0) return undefined;

    const path = new Path2D();
    parts.forEach((part) => trace(path, [...part, ...part.slice(0, 1)]));
    return { name, path, box: L.bounds(corners) };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {{ name: string, path: Path2D, box: L.Bounds }[]} inView
   * @returns {string[]} The names that found room.
   */
  #name(pen, inView) {
    const scale = pageScale();
    const step = PROBE_STEP * scale;
    const size = this.#map.getSize();
    const named = [];
    pen.font = `600 ${15 * scale}px ${getComputedStyle(this.#map.getContainer()).fontFamily}`;
    pen.fillStyle = NAME;
    pen.textAlign = 'center';
    for (const { name, path, box } of inView) {
      const onLand = probes(box, step).filter(({ x, y }) =>
        pen.isPointInPath(path, x * devicePixelRatio, y * devicePixelRatio, 'evenodd'),
      );
      const width = pen.measureText(name).width;
      if (onLand.length >= FEWEST_PROBES_TO_NAME && box.getSize().x > width) {
        // The places are in the middle of the view, so the country that fills it is named in a corner.
        const fillsView = onLand.length * step * step > (size.x * size.y) / 4;
        const wanted = fillsView ? L.point(size.x, size.y - step) : box.getCenter();
        const [spot] = onLand.sort((a, b) => a.distanceTo(wanted) - b.distanceTo(wanted));
        const edge = width / 2 + step / 4;
        pen.fillText(name, Math.max(edge, Math.min(spot.x, size.x - edge)), Math.min(spot.y, size.y - 0.75 * step));
        named.push(name);
      }
    }

    return named;
  }
}

/**
 * @param {L.Bounds} box
 * @param {number} step
 */
function probes(box, step) {
  const from = box.getTopLeft();
  const to = box.getBottomRight();
  const points = [];
  for (let x = from.x + step / 2; x < to.x; x += step) {
    for (let y = from.y + step / 2; y < to.y; y += step) {
      points.push(L.point(x, y));
    }
  }

  return points;
}
