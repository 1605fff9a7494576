import L from 'leaflet';

/** A canvas over the view, for what would be too slow as thousands of Leaflet's own layers. */
export class Sheet {
  #canvas;
  #map;

  /**
   * @param {L.Map} map
   * @param {string} name Of its pane.
   * @param {number} zIndex
   */
  constructor(map, name, zIndex) {
    this.#map = map;
    const pane = map.createPane(name);
    pane.style.zIndex = String(zIndex);
    this.#canvas = L.DomUtil.create('canvas', 'sheet', pane);
    map.on('zoomstart', () => this.clear());
  }

  /** An empty canvas still costs the browser a layer to compose, so it is hidden. */
  clear() {
    this.#canvas.hidden = true;
  }

  /** Starts a new picture, in the pixels of the map's container. */
  begin() {
    const canvas = this.#canvas;
    const size = this.#map.getSize();
    const pixels = size.multiplyBy(devicePixelRatio).round();
    if (canvas.width !== pixels.x || canvas.height !== pixels.y) {
      canvas.width = pixels.x;
      canvas.height = pixels.y;
    }

    canvas.hidden = false;
    canvas.style.width = `${size.x}px`;
    canvas.style.height = `${size.y}px`;
    L.DomUtil.setPosition(canvas, this.#map.containerPointToLayerPoint([0, 0]));

    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, size.x, size.y);
    pen.lineCap = 'round';
    pen.lineJoin = 'round';
    return pen;
  }
}

/**
 * @param {CanvasPath} path
 * @param {{ x: number, y: number }[]} points
 */
export function trace(path, points) {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
}
