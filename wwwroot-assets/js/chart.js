import ApexCharts from 'apexcharts';
import { roundStep, span } from './dom.js';

/** @typedef {{ seriesIndex: number, dataPointIndex: number }} ChartPoint */

/**
 * A line chart. ApexCharts reads labels as markup, so it gets no names: the page draws them, and tooltips are escaped
 * here.
 */
export class Chart {
  /** @type {ApexCharts | null} */
  #chart = null;
  #element;
  #server;

  /**
   * @param {HTMLElement} element
   * @param {DotNetObject} server
   */
  constructor(element, server) {
    this.#element = element;
    this.#server = server;
  }

  /** @param {ChartShape} shape */
  async show(shape) {
    if (!this.#element?.isConnected) return;
    const options = this.#options(shape);
    if (this.#chart) {
      await this.#chart.updateOptions(options, false, false);
    } else {
      this.#chart = new ApexCharts(this.#element, options);
      await this.#chart.render();
    }
  }

  dispose() {
    this.#chart?.destroy();
  }

  /** @param {ChartShape} shape */
  #options({ series, yTitle, stepped, categories }) {
    /** @param {number | string} value */
    const short = (value) => (value === null ? '' : String(Number(Number(value).toPrecision(4))));
    const xs = [...new Set(series.flatMap((line) => line.points.map((point) => point.x)))];
    const step = roundStep(Math.max(...xs, 1e-3) / 10);
    const ticks = Math.max(1, Math.ceil(Math.max(...xs) / step));

    // Set here, since ApexCharts keeps an earlier range when points are added, and drops those outside it.
    const ys = series.flatMap((line) => line.points.flatMap((point) => point.y ?? []));
    const [least, most] = ys.length > 0 ? [Math.min(...ys), Math.max(...ys)] : [0, 1];
    const yStep = roundStep(Math.max(most - least, most / 20, 1e-3) / 4);
    const low = Math.floor(least / yStep);
    const high = Math.max(low + 1, Math.ceil(most / yStep));
    const title = { fontWeight: 500, fontSize: '12px' };
    return {
      chart: {
        type: 'line',
        height: '100%',
        fontFamily: 'inherit',
        foreColor: 'var(--muted)',
        parentHeightOffset: 0,
        animations: { enabled: false },
        toolbar: { show: false },
        zoom: { enabled: false },
        events: {
          /** @type {(event: unknown, chart: unknown, at: ChartPoint) => unknown} */
          markerClick: (_event, _chart, at) =>
            this.#server.invokeMethodAsync('Pick', at.seriesIndex, at.dataPointIndex),
        },
      },
      series: series.map((line, index) => ({ name: String(index), data: line.points.map(({ x, y }) => ({ x, y })) })),
      colors: series.map((line) => line.color),
      stroke: {
        curve: stepped ? 'stepline' : 'straight',
        width: categories ? 0 : 2.5,
        dashArray: series.map((line) => (line.dashed ? 6 : 0)),
      },
      markers: {
        size: stepped ? 0 : 6,
        strokeWidth: 0,
        shape: ['circle', 'square', 'triangle', 'diamond', 'star', 'cross'],
      },
      legend: { show: false },
      grid: { borderColor: 'var(--line)', padding: { top: -12, right: 24 } },
      xaxis: {
        type: 'numeric',
        min: categories ? -0.5 : stepped ? 0 : undefined,
        max: categories ? categories - 0.5 : stepped ? ticks * step : undefined,
        tickAmount: categories ?? (stepped ? ticks : Math.min(16, Math.max(1, xs.length - 1))),
        labels: { show: !categories, rotate: 0, formatter: short },
        tooltip: { enabled: false },
      },
      yaxis: {
        title: { text: yTitle, style: title },
        min: low * yStep,
        max: high * yStep,
        tickAmount: high - low,
        labels: { formatter: short },
      },
      tooltip: {
        shared: false,
        intersect: !stepped,
        /** @param {{ seriesIndex: number, dataPointIndex: number }} at */
        custom: (at) => span('chart-tip', series[at.seriesIndex]?.points[at.dataPointIndex]?.tip).outerHTML,
      },
    };
  }
}
