import L from 'leaflet';
import { pageScale, restAfterPaint } from '../dom.js';
import { Drones } from './drones.js';
import { GroundLayers } from './ground.js';
import { Outline } from './outline.js';
import { Picker } from './picker.js';
import { Places } from './places.js';
import { Progress } from './progress.js';
import { RealPositions } from './real.js';
import { Routes } from './routes.js';
import { Shading } from './shading.js';
import { Surveys } from './surveys.js';
import { Zones } from './zones.js';

const LEAST_REACH_METRES = 5000;

/** Maps that pan and zoom together. @type {Map<PlanMap, string>} */
const linked = new Map();
let following = false;

/** One Leaflet map, as the MapView component drives it. */
export class PlanMap {
  #key = '';
  #isPlacing = false;
  #closing = new AbortController();
  #movedByUser = false;
  #map;
  #ground;
  #zones;
  #surveys;
  #shading;
  #outline;
  #picker;
  #routes;
  #places;
  #drones;
  #progress;
  #real;
  #resizing;

  /**
   * @param {HTMLElement} element
   * @param {DotNetObject} server
   * @param {string | null} group
   * @param {boolean} still No controls, for the wall and for paper.
   */
  constructor(element, server, group, still) {
    const interactive = {
      zoomControl: !still,
      dragging: !still,
      scrollWheelZoom: !still,
      keyboard: !still,
      touchZoom: !still,
    };
    this.#map = L.map(element, {
      ...interactive,
      preferCanvas: true,
      zoomSnap: 0.1,
      maxZoom: 19,
      zoomAnimation: false,
      doubleClickZoom: false,
      boxZoom: false,
    });
    this.#map.setView([20, 0], 2).attributionControl.setPrefix(false);
    this.#ground = new GroundLayers(this.#map);
    this.#zones = new Zones(this.#map, server);
    this.#surveys = new Surveys(this.#map, server);
    this.#shading = new Shading(this.#map);
    this.#outline = new Outline(this.#map, server);
    this.#progress = new Progress(this.#map);
    this.#routes = new Routes(this.#map, () => this.#places.centers);
    this.#places = new Places(this.#map, server);
    this.#drones = new Drones(this.#map);
    this.#real = new RealPositions(this.#map);
    this.#picker = new Picker(this.#map, server, this.#closing.signal);
    this.#map.on('click', (event) => this.#click(event, server));
    this.#map.on('move', () => this.#lead());
    for (const gesture of ['pointerdown', 'wheel', 'keydown']) {
      element.addEventListener(gesture, () => this.#noteGesture(!still), { passive: true });
    }

    this.#resizing = new ResizeObserver(() => {
      this.#map.invalidateSize();
      if (!this.#movedByUser) this.fit();
    });
    this.#resizing.observe(element);
    if (group) linked.set(this, group);
  }

  /** @param {ScenarioChanges} changes */
  showScenario({ ground, zones, places }) {
    const { manyNew, moved } = this.#places.change(places);
    const startsAfresh = ground !== null && ground.key !== this.#key;
    const hasOnlyZones = zones !== null && this.#places.points.length === 0;
    this.#key = ground?.key ?? this.#key;
    if (zones) this.#zones.show(zones);
    if (startsAfresh || manyNew || ((moved || hasOnlyZones) && !this.#movedByUser)) this.fit();
    if (ground) this.#ground.show(ground);
    this.#places.draw();
  }

  /**
   * @param {boolean} isEditable
   * @param {boolean} isPlacing Whether a click adds something.
   * @param {PickTool} pickTool
   */
  useTools(isEditable, isPlacing, pickTool) {
    this.#isPlacing = isPlacing;
    this.#places.allowDragging(isEditable);
    this.#zones.allowEditing(isEditable && !isPlacing);
    this.#surveys.allowEditing(isEditable && !isPlacing);
    this.#picker.use(pickTool, isEditable);
  }

  /** After a drag: whatever the scenario has not taken springs back. */
  settle() {
    this.#places.draw();
    this.#zones.settle();
    this.#surveys.settle();
  }

  /** @param {SurveyShape[]} surveys */
  showSurveys(surveys) {
    this.#surveys.show(surveys);
    this.#shading.showSurveys(surveys);
    if (!this.#movedByUser) this.fit();
  }

  /**
   * @param {SurveyShading[]} changed
   * @param {string[]} ids Of all that are shaded.
   * @param {boolean} isMission
   */
  shadeSurveys(changed, ids, isMission) {
    this.#routes.greyLanes(isMission);
    this.#shading.change(changed, ids);
  }

  /** @param {string[]} ids */
  showPicked(ids) {
    this.#places.showPicked(ids);
  }

  /** @param {boolean} isFaded */
  fadeRoutes(isFaded) {
    this.#routes.fade(isFaded);
  }

  /** @param {Uint8Array} json */
  async showPlan(json) {
    const began = performance.now();
    /** @type {PlanShape} */
    const plan = JSON.parse(new TextDecoder().decode(json));
    this.#routes.show(plan);
    this.#places.showPlan(plan);
    this.#drones.show(plan.routes);
    this.#real.usePlan(plan.routes);
    await restAfterPaint(began);
  }

  /**
   * @param {string | null} placeId
   * @param {string | null} droneId
   */
  select(placeId, droneId) {
    this.#routes.highlight(droneId);
    this.#places.select(placeId);
    if (this.#surveys.select(placeId)) this.#movedByUser = true;
  }

  /** @param {number | null} minute */
  showMinute(minute) {
    this.#drones.showMinute(minute);
    this.#places.showMinute(minute);
  }

  /** @param {{ id: string, mark: Mark }[]} marks */
  showMarks(marks) {
    this.#places.showMarks(new Map(marks.map(({ id, mark }) => [id, mark])));
  }

  /** @param {LatLon[][]} legs */
  showFlown(legs) {
    this.#progress.showFlown(legs);
  }

  /** @param {DroneShape[]} drones */
  showDrones(drones) {
    this.#progress.showDrones(drones);
  }

  /**
   * @param {RealShape[]} drones
   * @param {number | null} minute
   */
  showReal(drones, minute) {
    this.#real.show(drones, minute);
    this.#progress.giveWayTo(drones);
    this.#keepDronesInView();
  }

  /**
   * @param {LatLon[]} corners
   * @param {OutlineTool} tool
   */
  showOutline(corners, tool) {
    this.#outline.show(corners, tool);
  }

  fit() {
    // Zones may reach far beyond the places, so they set the view only where there is nothing else.
    const places = [...this.#places.points, ...this.#surveys.corners];
    const points = places.length > 0 ? places : this.#zones.corners;
    if (points.length > 0 && this.#map.getSize().y > 0) {
      const margin = 36 * pageScale();
      const bounds = L.latLngBounds(points);
      this.#map.fitBounds(bounds, {
        paddingTopLeft: [1.6 * margin, margin],
        paddingBottomRight: [2 * margin, margin],
        maxZoom: points.length > 1 ? 16 : 15,
        animate: false,
      });
    }
  }

  /** @returns {LatLon} */
  middle() {
    const { lat, lng } = this.#map.getCenter();
    return [lat, lng];
  }

  /** @returns {number[]} West, south, east and north. */
  view() {
    const bounds = this.#map.getBounds();
    return [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
  }

  dispose() {
    linked.delete(this);
    this.#closing.abort();
    this.#ground.dispose();
    this.#resizing.disconnect();
    this.#map.remove();
  }

  /**
   * @param {L.LeafletMouseEvent} event
   * @param {DotNetObject} server
   */
  #click({ latlng, containerPoint }, server) {
    const site = this.#isPlacing ? undefined : this.#places.siteAt(containerPoint);
    const id = site?.id ?? this.#surveys.at(containerPoint)?.stopId;
    if (id !== undefined) {
      server.invokeMethodAsync('Selected', id);
    } else {
      server.invokeMethodAsync('Clicked', latlng.lat, latlng.lng);
    }
  }

  /** No one can pan the wall after a drone that strays. One that is far off must not shrink all else to a dot. */
  #keepDronesInView() {
    if (this.#movedByUser || this.#places.points.length === 0) return;
    const view = this.#map.getBounds();
    const outside = this.#real.points.filter((point) => !view.contains(point));
    if (outside.length === 0) return;

    const home = L.latLngBounds(this.#places.points);
    const reach = Math.max(LEAST_REACH_METRES, 2 * home.getSouthWest().distanceTo(home.getNorthEast()));
    const strays = outside.filter((point) => point.distanceTo(home.getCenter()) <= reach);
    if (strays.length > 0) this.#map.fitBounds(view.extend(L.latLngBounds(strays)).pad(0.15), { animate: false });
  }

  #linkedMaps() {
    const group = linked.get(this);
    if (group === undefined) return [this];
    return [...linked.keys()].filter((map) => linked.get(map) === group);
  }

  /** @param {boolean} movesMap */
  #noteGesture(movesMap) {
    for (const map of this.#linkedMaps()) {
      map.#movedByUser = movesMap;
    }
  }

  #lead() {
    if (following) return;
    following = true;
    for (const other of this.#linkedMaps().filter((map) => map !== this)) {
      other.#map.setView(this.#map.getCenter(), this.#map.getZoom(), { animate: false });
    }
    following = false;
  }
}
