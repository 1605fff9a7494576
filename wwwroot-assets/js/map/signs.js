import { trace } from './sheet.js';

const RED = '#d23b3b';
const AMBER = '#c77d00';
const GREEN = '#1f9d55';

/**
 * Each sign's colour, and its strokes as x, y, x, y… in arms from the site. Later ones are drawn over earlier ones.
 * @type {Record<Mark | 'Urgent', { color: string, strokes: number[][] }>}
 */
export const SIGNS = {
  Confirmed: { color: GREEN, strokes: [[-1, 0, -0.3, 0.9, 1.2, -1]] },
  Due: {
    color: AMBER,
    strokes: [
      [-0.8, -0.7, 0, -1.3, 0.8, -0.7, 0, 0.1, 0, 0.5],
      [0, 1.1, 0, 1.3],
    ],
  },
  Urgent: { color: RED, strokes: [[0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0, 0, -1.3]] },
  Overdue: {
    color: AMBER,
    strokes: [
      [0, -1.8, 1.6, 1.2, -1.6, 1.2, 0, -1.8],
      [0, -0.4, 0, 0.5],
    ],
  },
  Open: {
    color: RED,
    strokes: [
      [-1, -1, 1, 1],
      [-1, 1, 1, -1],
    ],
  },
};

/** @typedef {{ color: string, strokes: number[][] }} Sign */

/** @type {(pen: CanvasRenderingContext2D, sign: Sign, points: { x: number, y: number }[], arm: number) => void} */
export function drawSigns(pen, { color, strokes }, points, arm) {
  pen.strokeStyle = color;
  pen.lineWidth = 0.6 * arm;
  strokeAt(pen, strokes, points, arm);
}

/** A white edge, which sets a sign off from the routes under it. @type {typeof drawSigns} */
export function drawHalos(pen, { strokes }, points, arm) {
  pen.strokeStyle = '#fff';
  pen.lineWidth = 1.3 * arm;
  strokeAt(pen, strokes, points, arm);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[][]} strokes
 * @param {{ x: number, y: number }[]} points
 * @param {number} arm In pixels.
 */
function strokeAt(pen, strokes, points, arm) {
  for (const point of points) {
    // A path for each: one path of thousands of strokes is far slower to paint.
    pen.beginPath();
    strokes.forEach((stroke) => trace(pen, around(point, stroke, arm)));
    pen.stroke();
  }
}

/**
 * @param {{ x: number, y: number }} middle
 * @param {number[]} stroke
 * @param {number} arm
 */
function around({ x, y }, stroke, arm) {
  const points = [];
  for (let index = 0; index < stroke.length; index += 2) {
    points.push({ x: x + arm * stroke[index], y: y + arm * stroke[index + 1] });
  }

  return points;
}
