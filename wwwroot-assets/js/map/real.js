import L from 'leaflet';
import { span } from '../dom.js';
import { positionAt } from './drones.js';
import { DRONE_Z_OFFSET, droneIcon } from './routes.js';

const QUIET = { interactive: false, keyboard: false };

/** @typedef {{ look: string, real: L.Marker, planned: L.Marker, age: HTMLElement }} Marks */

/** Where each drone really was last and how long ago, and as a ring, where its plan has it now. */
export class RealPositions {
  /** @type {Map<string, Marks>} */
  #drones = new Map();
  /** @type {Map<string, RouteShape>} */
  #routes = new Map();
  #map;

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map;
  }

  get points() {
    return [...this.#drones.values()].map(({ real }) => real.getLatLng());
  }

  /** @param {RouteShape[]} routes */
  usePlan(routes) {
    this.#routes = new Map(routes.filter((route) => route.track.length > 0).map((route) => [route.id, route]));
  }

  /**
   * @param {RealShape[]} drones
   * @param {number | null} minute Null where the plan on the map is not the one being flown.
   */
  show(drones, minute) {
    const before = this.#drones;
    this.#drones = new Map();
    for (const drone of drones) {
      const look = `drone-mark real${drone.isFlying ? '' : ' Parked'}${drone.isFresh ? '' : ' old'}`;
      const known = before.get(drone.id);
      const marks = known?.look === look ? known : this.#mark(drone, look);
      if (marks === known) before.delete(drone.id);
      this.#drones.set(drone.id, marks);
      this.#moveReal(marks, drone);
      this.#movePlanned(marks.planned, drone, minute);
    }

    for (const { real, planned } of before.values()) {
      real.remove();
      planned.remove();
    }
  }

  /**
   * @param {RealShape} drone
   * @param {string} look
   * @returns {Marks}
   */
  #mark(drone, look) {
    const at = L.latLng(drone.lat, drone.lon);
    const icon = droneIcon(look, drone, drone.label);
    const age = span('age', '');
    /** @type {HTMLElement} */ (icon.options.html).append(age);
    const real = L.marker(at, { ...QUIET, icon, zIndexOffset: 2 * DRONE_Z_OFFSET }).addTo(this.#map);
    const ring = droneIcon('planned-mark', drone, `≈ ${drone.label}`);
    return { look, real, age, planned: L.marker(at, { ...QUIET, icon: ring, zIndexOffset: DRONE_Z_OFFSET }) };
  }

  /**
   * @param {Marks} marks
   * @param {RealShape} drone
   */
  #moveReal({ real, age }, drone) {
    real.setLatLng([drone.lat, drone.lon]);
    if (age.textContent !== drone.age) age.textContent = drone.age;
    const { dataset } = /** @type {HTMLElement} */ (age.parentElement);
    dataset.real = drone.id;
    dataset.lat = String(drone.lat);
  }

  /**
   * A drone whose position is old has the mission's own guess on the map, and needs no third mark.
   * @param {L.Marker} planned
   * @param {RealShape} drone
   * @param {number | null} minute
   */
  #movePlanned(planned, drone, minute) {
    const route = this.#routes.get(drone.id);
    if (route && minute !== null && drone.isFlying && drone.isFresh) {
      planned.setLatLng(positionAt(route.track, minute)).addTo(this.#map);
    } else {
      planned.remove();
    }
  }
}
