import L from 'leaflet';
import { cornerHandle } from './handles.js';
import { SURVEY_COLOR } from './surveys.js';

/** The zone or survey that is being drawn. Its corners can be dragged, so that a refused one can be mended. */
export class Outline {
  #layers = L.layerGroup();
  #server;

  /**
   * @param {L.Map} map
   * @param {DotNetObject} server
   */
  constructor(map, server) {
    this.#server = server;
    this.#layers.addTo(map);
  }

  /**
   * @param {LatLon[]} corners
   * @param {OutlineTool} tool
   */
  show(corners, tool) {
    this.#layers.clearLayers();
    const style = { color: tool === 'Zone' ? '#d23b3b' : SURVEY_COLOR, weight: 2, interactive: false };
    const shape = tool === 'Line' ? L.polyline(corners, style) : L.polygon(corners, style);
    shape.addTo(this.#layers);

    corners.forEach((corner, index) => {
      const handle = cornerHandle(corner, tool === 'Zone' ? 'zone-corner' : 'survey-corner', {
        onDrag: (at) => shape.setLatLngs(corners.with(index, at)),
        onDrop: (at) => this.#server.invokeMethodAsync('OutlineCornerMoved', index, ...at),
      });
      if (index === 0 && tool !== 'Line') handle.on('click', () => this.#server.invokeMethodAsync('OutlineClosed'));
      handle.addTo(this.#layers);
    });
  }
}
