import L from 'leaflet';
import { pageScale, span } from '../dom.js';
import { cornerHandle } from './handles.js';

export const SURVEY_COLOR = '#8a63d2';

const MOST_HANDLES = 150;

// In pixels.
const CLICK_REACH = 8;
const SMALLEST_TO_SHOW = 100;
const SHORTEST_EDGE_TO_SPLIT = 36;
const LABEL_ROOM = { across: 110, down: 18 };

/** @typedef {{ survey: SurveyShape, shape: L.Polyline | L.Polygon }} DrawnSurvey */

/** The outlines and names of surveys. The selected one can be reshaped. */
export class Surveys {
  /** @type {DrawnSurvey[]} */
  #surveys = [];
  /** @type {string | null} */
  #selected = null;
  #isEditable = false;
  #shapes = L.layerGroup();
  #marks = L.layerGroup();
  #renderer;
  #map;
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   */
  constructor(map, server) {
    this.#map = map;
    this.#server = server;
    map.createPane('surveys').style.zIndex = '340';
    this.#renderer = L.canvas({ pane: 'surveys' });
    [this.#shapes, this.#marks].forEach((layer) => layer.addTo(map));
    map.on('moveend', () => this.#decorate());
  }

  get corners() {
    return this.#surveys.flatMap(({ survey }) => survey.corners);
  }

  get #chosen() {
    return this.#surveys.find(({ survey }) => survey.stopId === this.#selected);
  }

  /** @param {SurveyShape[]} surveys */
  show(surveys) {
    this.#shapes.clearLayers();
    this.#surveys = surveys.map((survey) => ({ survey, shape: this.#shapeOf(survey).addTo(this.#shapes) }));
    this.#decorate();
  }

  /** Puts every corner where the scenario has it. */
  settle() {
    this.show(this.#surveys.map(({ survey }) => survey));
  }

  /** @param {boolean} isEditable */
  allowEditing(isEditable) {
    this.#isEditable = isEditable;
    this.#decorate();
  }

  /**
   * @param {string | null} stopId
   * @returns {boolean} Whether the map had to move to show it.
   */
  select(stopId) {
    const before = this.#chosen;
    this.#selected = stopId;
    const chosen = this.#chosen;
    if (chosen === before) return false;

    this.settle();
    if (!chosen || this.#showsWell(chosen)) return false;

    this.#map.fitBounds(chosen.shape.getBounds().pad(0.3), { animate: false });
    return true;
  }

  /**
   * The survey that a click picks for editing. A line comes before the area that it runs through.
   * @param {L.Point} point In the pixels of the map's container.
   */
  at(point) {
    if (!this.#isEditable) return undefined;

    const surveys = this.#surveys.map(({ survey }) => survey);
    const line = surveys.find((survey) => survey.laneMetres === null && isNear(point, this.#pixelsOf(survey)));
    return line ?? surveys.findLast((survey) => survey.laneMetres !== null && isInside(point, this.#pixelsOf(survey)));
  }

  /** @param {DrawnSurvey} drawn */
  #showsWell({ survey, shape }) {
    const size = L.bounds(this.#pixelsOf(survey)).getSize();
    return Math.max(size.x, size.y) >= SMALLEST_TO_SHOW && this.#map.getBounds().intersects(shape.getBounds());
  }

  /** @param {SurveyShape} survey */
  #pixelsOf(survey) {
    return survey.corners.map((corner) => this.#map.latLngToContainerPoint(corner));
  }

  /** @param {SurveyShape} survey */
  #shapeOf(survey) {
    const isSelected = survey.stopId === this.#selected;
    const look = { color: SURVEY_COLOR, interactive: false, renderer: this.#renderer };
    return survey.laneMetres === null
      ? L.polyline(survey.corners, { ...look, weight: 9 * pageScale(), opacity: isSelected ? 0.7 : 0.35 })
      : L.polygon(survey.corners, { ...look, weight: (isSelected ? 3 : 1.5) * pageScale(), fillOpacity: 0.08 });
  }

  #decorate() {
    this.#marks.clearLayers();
    this.#label();
    if (this.#chosen && this.#isEditable) this.#addHandles(this.#chosen);
  }

  /** Above each survey's northernmost corner in view, where it hides no lane. */
  #label() {
    const view = this.#map.getBounds();
    const scale = pageScale();
    /** @type {L.Point[]} */
    const taken = [];
    for (const { survey } of this.#surveys) {
      const [top] = survey.corners.filter((corner) => view.contains(corner)).sort((a, b) => b[0] - a[0]);
      if (!top) continue;

      const point = this.#map.latLngToContainerPoint(top);
      /** @param {L.Point} other */
      const isClear = (other) =>
        Math.abs(other.x - point.x) > LABEL_ROOM.across * scale ||
        Math.abs(other.y - point.y) > LABEL_ROOM.down * scale;
      if (taken.every(isClear)) {
        taken.push(point);
        const icon = L.divIcon({ className: 'pin', html: span('survey-label', survey.label), iconSize: [0, 0] });
        L.marker(top, { icon, interactive: false, keyboard: false, pane: 'shadowPane' }).addTo(this.#marks);
      }
    }
  }

  /** @param {DrawnSurvey} drawn */
  #addHandles(drawn) {
    const view = this.#map.getBounds();
    const { corners, laneMetres } = drawn.survey;
    const inView = [...corners.keys()].filter((index) => view.contains(corners[index]));
    if (inView.length > MOST_HANDLES) return;

    inView.forEach((index) => this.#addCorner(drawn, index));

    const pixels = this.#pixelsOf(drawn.survey);
    const edges = laneMetres === null ? corners.length - 1 : corners.length;
    for (let index = 0; index < edges; index++) {
      const next = pixels[(index + 1) % corners.length];
      const middle = this.#map.containerPointToLatLng(pixels[index].add(next).divideBy(2));
      if (next.distanceTo(pixels[index]) >= SHORTEST_EDGE_TO_SPLIT && view.contains(middle)) {
        this.#addMiddle(drawn, index, [middle.lat, middle.lng]);
      }
    }
  }

  /**
   * @param {DrawnSurvey} drawn
   * @param {number} index
   */
  #addCorner({ survey, shape }, index) {
    const handle = cornerHandle(survey.corners[index], 'survey-corner', {
      onDrag: (at) => shape.setLatLngs(survey.corners.with(index, at)),
      onDrop: (at) => this.#server.invokeMethodAsync('SurveyCornerMoved', survey.id, index, ...at),
    });
    handle.on('dblclick contextmenu', () => this.#server.invokeMethodAsync('SurveyCornerRemoved', survey.id, index));
    handle.addTo(this.#marks);
  }

  /**
   * @param {DrawnSurvey} drawn
   * @param {number} after The corner that its edge begins at.
   * @param {LatLon} middle
   */
  #addMiddle({ survey, shape }, after, middle) {
    cornerHandle(middle, 'survey-middle', {
      onDrag: (at) => shape.setLatLngs(survey.corners.toSpliced(after + 1, 0, at)),
      onDrop: (at) => this.#server.invokeMethodAsync('SurveyCornerAdded', survey.id, after, ...at),
    }).addTo(this.#marks);
  }
}

/** @type {(point: L.Point, line: L.Point[]) => boolean} */
function isNear(point, line) {
  return line.slice(1).some((end, index) => L.LineUtil.pointToSegmentDistance(point, line[index], end) <= CLICK_REACH);
}

/**
 * A ray from inside crosses the outline an odd number of times.
 * @type {(point: L.Point, ring: L.Point[]) => boolean}
 */
function isInside({ x, y }, ring) {
  const crossed = ring.filter((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const spansRay = from.y > y !== to.y > y;
    return spansRay && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
  });
  return crossed.length % 2 === 1;
}
