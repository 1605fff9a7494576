import { pageScale } from '../dom.js';
import { Sheet, trace } from './sheet.js';
import { SURVEY_COLOR } from './surveys.js';

const GREEN = '#1f9d55';
const AMBER = '#e09b1a';
const RED = '#d23b3b';

const METRES_PER_DEGREE = 111_000;

// In pixels.
const TILE_SIDE = 10;
const LINE_WIDTH = 10;

/**
 * The state of the surveys' ground. Each has a texture of its own, so that colour is never the only cue: confirmed is
 * solid, due is chequered, and open is cross-hatched. What is still to fly shows its lanes.
 */
export class Shading {
  /** @type {SurveyShape[]} */
  #surveys = [];
  /** @type {Map<string, SurveyShading>} */
  #shadings = new Map();
  #sheet;
  #map;

  /** @param {import('leaflet').Map} map */
  constructor(map) {
    this.#map = map;

    // Over the routes, since lanes that have been flown no longer matter.
    this.#sheet = new Sheet(map, 'shading', 405);
    map.on('moveend', () => this.#draw());
  }

  /** @param {SurveyShape[]} surveys */
  showSurveys(surveys) {
    this.#surveys = surveys;
    this.#draw();
  }

  /**
   * @param {SurveyShading[]} changed
   * @param {string[]} ids Of all that are shaded.
   */
  change(changed, ids) {
    changed.forEach((shading) => this.#shadings.set(shading.id, shading));
    const kept = new Set(ids);
    this.#shadings = new Map([...this.#shadings].filter(([id]) => kept.has(id)));
    this.#draw();
  }

  #draw() {
    if (this.#shadings.size === 0 || this.#map.getSize().y === 0) {
      this.#sheet.clear();
      return;
    }

    const pen = this.#sheet.begin();
    const textures = { due: texture(pen, chequer), open: texture(pen, crossHatch) };

    // A line that runs through an area is drawn over it.
    const areasFirst = this.#surveys.toSorted((a, b) => Number(a.laneMetres === null) - Number(b.laneMetres === null));
    for (const survey of areasFirst) {
      const shading = this.#shadings.get(survey.id);
      if (shading) this.#shade(pen, survey, shading, textures);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {SurveyShape} survey
   * @param {SurveyShading} shading
   * @param {{ due: CanvasPattern, open: CanvasPattern }} textures
   */
  #shade(pen, survey, shading, textures) {
    const scale = pageScale();
    const isLine = survey.laneMetres === null;

    // The extra pixel closes the seams between lanes.
    const width = isLine ? LINE_WIDTH * scale : this.#laneInPixels(survey) + 1;

    /** @type {(paths: LatLon[][], style: string | CanvasPattern, lineWidth: number) => void} */
    const stroke = (paths, style, lineWidth) => {
      pen.strokeStyle = style;
      pen.lineWidth = lineWidth;
      pen.stroke(this.#pathOf(paths, false));
    };

    stroke(shading.lanes, SURVEY_COLOR, Math.min(1.2 * scale, width / 4));

    pen.save();
    if (!isLine) pen.clip(this.#pathOf([survey.corners], true));
    stroke(shading.due, textures.due, width);
    stroke(shading.confirmed, GREEN, width);
    pen.restore();

    if (isLine) {
      stroke(shading.open, textures.open, width);
    } else {
      const open = this.#pathOf(shading.open, true);
      pen.fillStyle = textures.open;
      pen.fill(open, 'evenodd');

      // With an edge, a gap that is thinner than a pixel still shows.
      pen.strokeStyle = RED;
      pen.lineWidth = 1.5 * scale;
      pen.stroke(open);
    }

    stroke(shading.picked, '#fff', 7 * scale);
    stroke(shading.picked, '#17202b', 3 * scale);
  }

  /** @param {SurveyShape} survey */
  #laneInPixels({ corners: [[lat, lon]], laneMetres }) {
    const north = this.#map.project([lat + (laneMetres ?? 0) / METRES_PER_DEGREE, lon]);
    return north.distanceTo(this.#map.project([lat, lon]));
  }

  /**
   * Leaflet's own container points are whole pixels, which would space the lanes unevenly.
   * @param {LatLon[][]} paths
   * @param {boolean} areRings
   */
  #pathOf(paths, areRings) {
    const corner = this.#map.getPixelBounds().getTopLeft();
    const path = new Path2D();
    for (const points of paths) {
      const pixels = points.map((point) => this.#map.project(point).subtract(corner));
      trace(path, pixels);
      if (areRings) path.closePath();
    }

    return path;
  }
}

/**
 * A tile on the map's own ground colour, repeated.
 * @param {CanvasRenderingContext2D} pen
 * @param {(brush: CanvasRenderingContext2D) => void} paint Draws in a square of side 1.
 */
function texture(pen, paint) {
  const side = 2 * Math.round((TILE_SIDE / 2) * pageScale());
  const tile = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const brush = /** @type {CanvasRenderingContext2D} */ (tile.getContext('2d'));
  brush.scale(side, side);
  brush.fillStyle = getComputedStyle(document.documentElement).getPropertyValue('--ground');
  brush.globalAlpha = 0.8;
  brush.fillRect(0, 0, 1, 1);

  brush.globalAlpha = 1;
  paint(brush);
  return /** @type {CanvasPattern} */ (pen.createPattern(tile, 'repeat'));
}

/** Stripes would pass for the lanes of an orange drone. @param {CanvasRenderingContext2D} brush */
function chequer(brush) {
  brush.fillStyle = AMBER;
  brush.fillRect(0, 0, 0.5, 0.5);
  brush.fillRect(0.5, 0.5, 0.5, 0.5);
}

/** @param {CanvasRenderingContext2D} brush */
function crossHatch(brush) {
  brush.strokeStyle = RED;
  brush.lineWidth = 0.14;
  brush.stroke(new Path2D('M0 0L1 1M1 0L0 1'));
}
