import L from 'leaflet';
import { pageScale } from '../dom.js';

const ARM_PIXELS = 3.5;

/**
 * Each sign's colour, and its strokes as x, y, x, y… in arms from the site.
 * @type {Record<Mark, { color: string, strokes: number[][] }>}
 */
const SIGNS = {
  Confirmed: { color: '#1f9d55', strokes: [[-1, 0, -0.3, 0.9, 1.2, -1]] },
  Due: {
    color: '#c77d00',
    strokes: [
      [-0.8, -0.7, 0, -1.3, 0.8, -0.7, 0, 0.1, 0, 0.5],
      [0, 1.1, 0, 1.3],
    ],
  },
  Overdue: {
    color: '#c77d00',
    strokes: [
      [0, -1.8, 1.6, 1.2, -1.6, 1.2, 0, -1.8],
      [0, -0.4, 0, 0.5],
    ],
  },
  Open: {
    color: '#d23b3b',
    strokes: [
      [-1, -1, 1, 1],
      [-1, 1, 1, -1],
    ],
  },
};

/** Sites' marks on a crowded map. Each kind is one line of many strokes, since thousands of markers would be slow. */
export class Signs {
  #lines;
  #map;

  /**
   * @param {L.Map} map
   * @param {L.Renderer} renderer
   */
  constructor(map, renderer) {
    this.#map = map;
    this.#lines = Object.entries(SIGNS).map(([mark, { color, strokes }]) => {
      const line = L.polyline([], { renderer, color, weight: 2, smoothFactor: 0, interactive: false });
      return { mark, strokes, line: line.addTo(map) };
    });
  }

  /**
   * @param {PlaceShape[]} sites
   * @param {(id: string) => Mark | undefined} markOf
   */
  show(sites, markOf) {
    for (const { mark, strokes, line } of this.#lines) {
      const marked = sites.filter((site) => markOf(site.id) === mark);
      line.setLatLngs(marked.flatMap((site) => strokes.map((stroke) => this.#around(site.at, stroke)))).bringToFront();
      if (mark === 'Open') this.#map.getContainer().dataset.crosses = String(marked.length);
    }
  }

  /**
   * @param {LatLon} site
   * @param {number[]} stroke
   */
  #around(site, stroke) {
    const arm = ARM_PIXELS * pageScale();
    const middle = this.#map.project(site);
    const points = [];
    for (let index = 0; index < stroke.length; index += 2) {
      points.push(this.#map.unproject(middle.add([arm * stroke[index], arm * stroke[index + 1]])));
    }

    return points;
  }
}
