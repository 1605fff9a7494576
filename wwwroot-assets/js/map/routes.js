import L from 'leaflet';
import { pageScale, span } from '../dom.js';

const GREY_LANES = { color: '#8a94a3', weight: 1 };

const STRAIGHT_PIXELS = 0.2;
const MOST_ARROWS = 200;
const MOST_NAMED_ROUTES = 16;
const MOST_STOPS_FOR_BOLD_LINES = 130;

// In pixels, between any two arrows or tags.
const ROOM = 22;

/** Above the sites, and below the centers of a crowded map. */
export const DRONE_Z_OFFSET = 25_000;

/**
 * A label in a drone's colour.
 * @param {string} className
 * @param {{ color: string, ink: string }} route
 * @param {string} text
 */
export function droneIcon(className, route, text) {
  const label = span(className, text);
  label.style.setProperty('--drone', route.color);
  label.style.setProperty('--drone-ink', route.ink);
  return L.divIcon({ className: 'pin', html: label, iconSize: [0, 0] });
}

/** @typedef {{ from: L.Point, to: L.Point }} Leg */

/** @type {(leg: Leg, share: number) => L.Point} */
function along({ from, to }, share) {
  return from.add(to.subtract(from).multiplyBy(share));
}

/** @type {(a: Leg, b: Leg) => number} */
function longestFirst(a, b) {
  return b.from.distanceTo(b.to) - a.from.distanceTo(a.to);
}

/** @type {(route: RouteShape, leg: Leg) => L.DivIcon} */
function arrowIcon(route, { from, to }) {
  const arrow = droneIcon('route-arrow', route, '');
  /** @type {HTMLElement} */ (arrow.options.html).style.rotate = `${Math.atan2(to.y - from.y, to.x - from.x)}rad`;
  return arrow;
}

/** @type {(route: RouteShape, first: number, last: number) => LatLon[]} */
function partOf(route, first, last) {
  return route.track.slice(first, last + 1).map(([lat, lon]) => [lat, lon]);
}

/** @param {RouteShape} route */
function lanesOf(route) {
  return route.stretches.map(([first, last]) => partOf(route, first, last));
}

/** What is flown before, between and after its stretches. @param {RouteShape} route */
function transitOf(route) {
  const starts = [0, ...route.stretches.map(([, last]) => last)];
  return starts.map((start, index) => partOf(route, start, route.stretches[index]?.[0] ?? route.track.length));
}

/** The routes, with arrows for their direction and a name tag, so that colour is never the only cue. */
export class Routes {
  /** @type {PlanShape} */
  #plan = { routes: [], unserved: [] };
  #isFaded = false;
  #areLanesGrey = false;
  /** @type {string | null} */
  #highlighted = null;
  #layers = L.layerGroup();
  #centers;
  #map;

  /**
   * @param {L.Map} map
   * @param {() => LatLon[]} centers Tags and arrows keep clear of them.
   */
  constructor(map, centers) {
    this.#centers = centers;
    this.#map = map;
    this.#layers.addTo(map);
    map.on('moveend', () => this.#draw());
  }

  /** @param {PlanShape} plan */
  show(plan) {
    this.#plan = plan;
    this.#draw();
  }

  /** @param {boolean} isFaded */
  fade(isFaded) {
    this.#isFaded = isFaded;
    this.#draw();
  }

  /**
   * In a mission, the close lanes of a green drone would pass for confirmed ground. A selected drone keeps its colour.
   * @param {boolean} areGrey
   */
  greyLanes(areGrey) {
    if (areGrey === this.#areLanesGrey) return;
    this.#areLanesGrey = areGrey;
    this.#draw();
  }

  /** @param {string | null} droneId */
  highlight(droneId) {
    if (droneId === this.#highlighted) return;
    this.#highlighted = droneId;
    this.#draw();
  }

  #draw() {
    this.#layers.clearLayers();
    const scale = pageScale();
    const routes = this.#plan.routes.map((route) => ({
      route,
      legs: transitOf(route)
        .flatMap((path) => this.#longLegsInView(path, 46 * scale))
        .sort(longestFirst),
    }));
    const crowded =
      routes.reduce((sum, { legs }) => sum + legs.length, 0) > MOST_ARROWS || routes.length > MOST_NAMED_ROUTES;
    const isDense = crowded || this.#stopsInView() > MOST_STOPS_FOR_BOLD_LINES;
    const hasSurveys = this.#plan.routes.some((route) => route.stretches.length > 0);
    const decorated = [];
    for (const { route, legs } of routes) {
      const chosen = route.id === this.#highlighted;
      const dimmed = this.#isFaded || (this.#highlighted !== null && !chosen);
      const usualWeight = isDense ? 1.5 : 3;
      const weight = scale * (chosen ? 4.5 : usualWeight);
      const look = { color: route.color, weight, opacity: dimmed ? 0.25 : 1, interactive: false };
      if (hasSurveys) {
        L.polyline(transitOf(route), { ...look, weight: 0.5 * weight, dashArray: '5 5' }).addTo(this.#layers);
        const laneLook = this.#areLanesGrey && !chosen ? GREY_LANES : { weight: Math.max(0.85 * weight, 2) };
        L.polyline(lanesOf(route), { ...look, ...laneLook }).addTo(this.#layers);
      } else {
        L.polyline(transitOf(route), { ...look, dashArray: route.dash ?? undefined }).addTo(this.#layers);
      }

      if (!dimmed && (chosen || !crowded)) decorated.push({ route, legs });
    }

    this.#decorate(decorated, ROOM * scale);
  }

  /** A track gives each stop twice, and over terrain has many points that are no stops. */
  #stopsInView() {
    const view = this.#map.getBounds();
    const points = this.#plan.routes.flatMap((route) => route.track);
    const stops = this.#plan.routes.reduce((sum, route) => sum + route.visits.length, 0);
    return Math.min(stops, points.filter(([lat, lon]) => view.contains([lat, lon])).length / 2);
  }

  /**
   * Every route's tag first, and then arrows, each only where there is room.
   * @param {{ route: RouteShape, legs: Leg[] }[]} routes Each with its longest leg first.
   * @param {number} room
   */
  #decorate(routes, room) {
    const taken = this.#centers().map((center) => this.#map.latLngToLayerPoint(center));
    /** @param {L.Point} point */
    const isFree = (point) => taken.every((other) => other.distanceTo(point) >= room);
    /** @type {(point: L.Point, icon: L.DivIcon) => void} */
    const place = (point, icon) => {
      taken.push(point);
      const options = { icon, interactive: false, keyboard: false, pane: 'shadowPane' };
      L.marker(this.#map.layerPointToLatLng(point), options).addTo(this.#layers);
    };

    for (const { route, legs } of routes) {
      const onLegs = legs.flatMap((leg) => [along(leg, 0.38), along(leg, 0.62)]);
      const point = [...this.#middleOfLanes(route), ...onLegs].find(isFree);
      if (point) place(point, droneIcon('route-tag', route, route.label));
    }

    for (const { route, legs } of routes) {
      for (const leg of legs.slice(0, MOST_ARROWS)) {
        const point = [along(leg, 0.55), along(leg, 0.75)].find(isFree);
        if (point) place(point, arrowIcon(route, leg));
      }
    }
  }

  /** A drone's name belongs on its patch. None if it has no lane in view. @param {RouteShape} route */
  #middleOfLanes(route) {
    const middles = lanesOf(route).map((lane) => L.LineUtil.polylineCenter(lane, L.CRS.EPSG3857));
    const inView = middles.filter((middle) => this.#map.getBounds().contains(middle));
    return inView.length === 0 ? [] : [this.#map.latLngToLayerPoint(inView[inView.length >> 1])];
  }

  /**
   * @param {LatLon[]} path
   * @param {number} shortest In pixels.
   */
  #longLegsInView(path, shortest) {
    const view = this.#map.getBounds();
    const origin = this.#map.getPixelOrigin();
    const track = path.map((point) => this.#map.project(point).subtract(origin));

    // Over terrain a straight leg has many waypoints, and still counts as one.
    const points = L.LineUtil.simplify(track, STRAIGHT_PIXELS).map((point) => ({
      inView: view.contains(this.#map.layerPointToLatLng(point)),
      point,
    }));
    return points
      .slice(1)
      .map((end, index) => ({ from: points[index].point, to: end.point, inView: end.inView || points[index].inView }))
      .filter(({ from, to, inView }) => inView && from.distanceTo(to) >= shortest);
  }
}
