// Points in plan.

/** @typedef {import('./types.js').Point} Point */

/** @type {function(number, number, number): number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** @type {function(number, number, number): number} */
export const between = (from, to, share) => from + share * (to - from);

/** @type {function(number[], number[]): number} */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @type {function(number[], number[]): number} */
export const bearing = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);

/**
 * @param {number} angle
 * @returns {number} The same direction, within half a turn of nought.
 */
export function shortTurn(angle) {
    return Math.atan2(Math.sin(angle), Math.cos(angle));
}

/**
 * @param {number[]} origin
 * @param {number} heading
 * @param {number} along
 * @param {number} [left]
 * @returns {Point}
 */
export function offset(origin, heading, along, left = 0) {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    return [origin[0] + along * cos - left * sin, origin[1] + along * sin + left * cos];
}

/**
 * @param {number[]} middle
 * @param {number} heading
 * @param {number} length
 * @param {number} width
 * @returns {Point[]} Closed.
 */
export function rectangle(middle, heading, length, width) {
    return [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]].map(
        ([along, left]) => offset(middle, heading, along * length / 2, left * width / 2));
}

/**
 * @param {number[][]} points At least one.
 * @returns {{min: number[], max: number[]}}
 */
export function boundsOf(points) {
    const most = pick => points[0].map(
        (first, axis) => points.reduce((best, point) => pick(best, point[axis]), first));
    return {min: most(Math.min), max: most(Math.max)};
}

/**
 * @param {import('./types.js').Prefab} prefab
 * @param {number} roll
 * @returns {{width: number, height: number}} Of the prefab as it is rolled about its length.
 */
export function rolledSize({width, height}, roll) {
    const [cos, sin] = [Math.abs(Math.cos(roll)), Math.abs(Math.sin(roll))];
    return {width: cos * width + sin * height, height: cos * height + sin * width};
}
