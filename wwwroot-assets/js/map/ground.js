import L from 'leaflet';
import { pageScale, roundStep, span } from '../dom.js';
import { tileLayer } from './tiles.js';
import { World } from './world.js';

const KM_PER_DEGREE = { north: 110.95, east: 111.4 };

// With no network, a request for a tile may hang and never fail.
const PATIENCE_MILLISECONDS = 3000;

/** What lies under the routes: tiles, and wherever they are missing, a km grid and an outline of the world. */
export class GroundLayers {
  #tiles = L.layerGroup();
  #tileUrl = '';
  #lacksTiles = true;
  /** @type {string | null} */
  #worldCredit = null;
  #origin = L.latLng(0, 0);
  #grid = L.layerGroup();
  #gridRenderer;
  #world;
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
    this.#world = new World(map);
    map.createPane('grid').style.zIndex = '150';
    this.#gridRenderer = L.svg({ pane: 'grid' });
    [this.#tiles, this.#grid].forEach((layer) => layer.addTo(map));
    L.control.scale({ imperial: false, maxWidth: 100 * pageScale(), position: 'bottomleft' }).addTo(map);
    map.on('moveend', () => this.#drawGrid());
  }

  /** @param {Ground} ground */
  show({ origin, tiles, worldCredit }) {
    this.#origin = L.latLng(origin);
    this.#worldCredit = worldCredit;
    if ((tiles?.url ?? '') !== this.#tileUrl) {
      this.#tileUrl = tiles?.url ?? '';
      this.#tiles.clearLayers();
      this.#lacksTiles = !tiles;
      if (tiles) this.#addTiles(tiles);
    }

    this.#showWorld(this.#lacksTiles);
    this.#drawGrid();
  }

  dispose() {
    this.#tileUrl = '';
    this.#worldCredit = null;
    this.#world.show(null);
  }

  /** @param {TileSource} source */
  async #addTiles(source) {
    const layer = await tileLayer(source);
    if (source.url !== this.#tileUrl) return;

    const waiting = setTimeout(() => this.#showWorld(true), PATIENCE_MILLISECONDS);
    let hasFailed = false;
    layer.on('tileload remove', () => clearTimeout(waiting));
    layer.on('loading', () => (hasFailed = false));
    layer.on('tileerror', () => (hasFailed = true));
    layer.on('load', () => this.#showWorld(hasFailed));
    layer.addTo(this.#tiles);
  }

  /** @param {boolean} lacksTiles */
  #showWorld(lacksTiles) {
    this.#lacksTiles = lacksTiles;
    this.#world.show(lacksTiles ? this.#worldCredit : null);
  }

  #drawGrid() {
    this.#grid.clearLayers();
    const view = this.#map.getBounds();
    const { lat, lng } = this.#origin;
    const perDegreeEast = KM_PER_DEGREE.east * Math.cos((lat * Math.PI) / 180);
    const wanted =
      Math.max(
        (view.getEast() - view.getWest()) * perDegreeEast,
        (view.getNorth() - view.getSouth()) * KM_PER_DEGREE.north,
      ) / 14;
    const step = roundStep(wanted);
    if (!step) return;

    for (
      let i = Math.ceil(((view.getWest() - lng) * perDegreeEast) / step);
      lng + (i * step) / perDegreeEast < view.getEast();
      i++
    ) {
      const x = lng + (i * step) / perDegreeEast;
      this.#gridLine([view.getNorth(), x], [view.getSouth(), x], i * step);
    }
    for (
      let i = Math.ceil(((view.getSouth() - lat) * KM_PER_DEGREE.north) / step);
      lat + (i * step) / KM_PER_DEGREE.north < view.getNorth();
      i++
    ) {
      const y = lat + (i * step) / KM_PER_DEGREE.north;
      this.#gridLine([y, view.getWest()], [y, view.getEast()], i * step);
    }
  }

  /**
   * @param {LatLon} from
   * @param {LatLon} to
   * @param {number} km
   */
  #gridLine(from, to, km) {
    L.polyline([from, to], {
      renderer: this.#gridRenderer,
      className: 'grid-line',
      weight: 1,
      interactive: false,
    }).addTo(this.#grid);
    const icon = L.divIcon({
      className: '',
      html: span('grid-label', `${Number(km.toPrecision(6))} km`),
      iconSize: [0, 0],
    });
    L.marker(from, { icon, pane: 'grid', interactive: false, keyboard: false }).addTo(this.#grid);
  }
}
