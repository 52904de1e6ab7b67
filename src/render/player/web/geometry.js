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

/**
 * By the method of Douglas and Peucker.
 * @param {Point[]} line
 * @param {number} tolerance
 * @returns {Point[]}
 */
export function simplified(line, tolerance) {
    const kept = new Set([0, line.length - 1]);
    for (const open = [[0, line.length - 1]]; open.length > 0;) {
        const [first, last] = open.pop();
        const [from, to] = [line[first], line[last]];
        const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        let [worst, most] = [-1, tolerance];
        for (let i = first + 1; i < last; i++) {
            const [x, y] = [line[i][0] - from[0], line[i][1] - from[1]];
            const share = clamp((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0, 1);
            const gap = Math.hypot(x - share * dx, y - share * dy);
            if (gap > most) {
                [worst, most] = [i, gap];
            }
        }
        if (worst >= 0) {
            kept.add(worst);
            open.push([first, worst], [worst, last]);
        }
    }
    return line.filter((_, i) => kept.has(i));
}
