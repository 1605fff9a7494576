import L from 'leaflet';

const LOOK = { color: '#2b86e0', weight: 2, dashArray: '5 4', fillOpacity: 0.1, interactive: false };

// The outline goes to the server and not the ids inside it, since a live page takes no message over 32 KB.
const MOST_CORNERS = 300;
const SHORTEST_STEP_PIXELS = 4;

/** Takes in places by a box or a lasso. Shift and a drag adds to those picked, by a box if no tool is in hand. */
export class Picker {
  /** @type {PickTool} */
  #tool = 'None';
  #isAllowed = false;
  #swallowsClick = false;
  /** @type {{ points: L.Point[], adds: boolean } | null} */
  #stroke = null;
  #outline;
  #map;
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   * @param {AbortSignal} closed
   */
  constructor(map, server, closed) {
    this.#map = map;
    this.#server = server;
    map.createPane('picker').style.zIndex = '640';
    this.#outline = L.polygon([], { ...LOOK, renderer: L.svg({ pane: 'picker' }) });

    // Captured, so that neither the map nor a pin starts a drag of its own.
    const first = { capture: true, signal: closed };
    const container = map.getContainer();
    container.addEventListener('pointerdown', (event) => this.#begin(event), first);
    container.addEventListener('mousedown', (event) => this.#stroke && event.stopPropagation(), first);
    container.addEventListener('touchstart', (event) => this.#stroke && event.stopPropagation(), first);
    container.addEventListener('pointermove', (event) => this.#extend(event), first);
    container.addEventListener('pointerup', () => this.#finish(), first);
    container.addEventListener('pointercancel', () => this.#drop(), first);
    container.addEventListener('click', (event) => this.#swallowsClick && event.stopPropagation(), first);
    document.addEventListener('keydown', (event) => event.key === 'Escape' && this.#cancel(), { signal: closed });
  }

  /**
   * @param {PickTool} tool
   * @param {boolean} isAllowed
   */
  use(tool, isAllowed) {
    this.#tool = tool;
    this.#isAllowed = isAllowed;
    this.#map.getContainer().classList.toggle('picking', tool !== 'None');
  }

  /** @param {PointerEvent} event */
  #begin(event) {
    const isOnControl = event.target instanceof Element && event.target.closest('.leaflet-control') !== null;
    const isWanted = this.#isAllowed && (this.#tool !== 'None' || event.shiftKey);
    this.#swallowsClick = isWanted && event.button === 0 && !isOnControl;
    if (!this.#swallowsClick) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    this.#map.getContainer().setPointerCapture(event.pointerId);
    this.#stroke = { points: [this.#map.mouseEventToContainerPoint(event)], adds: event.shiftKey };
    this.#outline.setLatLngs([]).addTo(this.#map);
  }

  /** @param {PointerEvent} event */
  #extend(event) {
    if (!this.#stroke) return;
    const { points } = this.#stroke;
    const point = this.#map.mouseEventToContainerPoint(event);
    if (point.distanceTo(points[points.length - 1]) >= SHORTEST_STEP_PIXELS) {
      points.push(point);
      this.#outline.setLatLngs(this.#corners(points));
    }
  }

  #finish() {
    const stroke = this.#stroke;
    this.#drop();
    if (stroke && stroke.points.length > 1) {
      const corners = this.#corners(stroke.points).map(({ lat, lng }) => [lat, lng]);
      this.#server.invokeMethodAsync('Enclosed', corners, stroke.adds);
    }
  }

  #drop() {
    this.#stroke = null;
    this.#outline.remove();
  }

  #cancel() {
    this.#drop();
    if (this.#tool !== 'None') this.#server.invokeMethodAsync('PutToolDown');
  }

  /** @param {L.Point[]} points */
  #corners(points) {
    const step = Math.ceil(points.length / MOST_CORNERS);
    const corners = this.#tool === 'Lasso' ? points.filter((_, index) => index % step === 0) : boxOf(points);
    return corners.map((corner) => this.#map.containerPointToLatLng(corner));
  }
}

/** @param {L.Point[]} points */
function boxOf(points) {
  const from = points[0];
  const to = points[points.length - 1];
  return [from, L.point(to.x, from.y), to, L.point(from.x, to.y)];
}
