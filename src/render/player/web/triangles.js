// Slabs and rods as shaded triangles, with seven numbers to a corner: its place and its colour.

import {between} from './geometry.js';
import {channels} from './palette.js';

/** @typedef {import('./types.js').Scene} Scene */

/** Towards the sun. A face gets AMBIENT of its colour, and more as it turns that way. */
export const SUN = [-0.15, -0.55, 0.82];
export const AMBIENT = 0.76;
export const DIRECT = 0.3;

/** The corners of a box's faces, by the bits of their index: x is 1, y is 2 and z is 4. */
export const FACES = [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
export const QUAD = [0, 1, 2, 0, 2, 3];

/** @type {WeakMap<number[][][], number[][][]>} */
const TRAPEZIA = new WeakMap();

/**
 * @param {number[][][]} rings Closed. What lies within an odd number of them is covered.
 * @returns {number[][][]} Four corners each.
 */
function trapeziaOf(rings) {
    if (!TRAPEZIA.has(rings)) {
        const edges = rings.flatMap(ring => ring.slice(1).map((to, i) => [ring[i], to]));
        const ys = [...new Set(edges.map(([from]) => from[1]))].sort((a, b) => a - b);
        TRAPEZIA.set(rings, ys.slice(1).flatMap((high, strip) => {
            const low = ys[strip];
            const sides = edges.filter(([a, b]) => Math.min(a[1], b[1]) <= low && Math.max(a[1], b[1]) >= high)
                .map(([a, b]) => [low, high].map(y => [between(a[0], b[0], (y - a[1]) / (b[1] - a[1])), y]))
                .sort((a, b) => a[0][0] + a[1][0] - b[0][0] - b[1][0]);
            return sides.flatMap((right, i) => i % 2 ? [[sides[i - 1][0], ...right, sides[i - 1][1]]] : []);
        }));
    }
    return TRAPEZIA.get(rings);
}

/** @type {function(number[]): number[]} */
const unitVector = vector => vector.map(value => value / (Math.hypot(...vector) || 1));

/** @type {function(number[], number[]): number[]} */
const cross = (a, b) => [0, 1, 2].map(i => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/**
 * @param {Scene} scene
 * @param {import('./camera.js').Lens} lens
 * @returns {{solid: number[], sheer: number[]}} About the lens's centre.
 */
export function trianglesOf(scene, lens) {
    const lists = {solid: [], sheer: []};
    const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    const quad = (corners, normal, colour, alpha) => {
        const light = AMBIENT + DIRECT * dot(normal, SUN) * Math.sign(dot(normal, lens.axes[2]));
        const [red, green, blue] = channels(colour).map(value => value * light);
        const [x, y, z] = lens.centre;
        for (const corner of QUAD.map(i => corners[i])) {
            lists[alpha < 1 ? 'sheer' : 'solid'].push(
                corner[0] - x, corner[1] - y, corner[2] - z, red, green, blue, alpha);
        }
    };
    for (const {rings, foot, top, colour, alpha} of scene.slabs) {
        trapeziaOf(rings).forEach(corners => quad(corners.map(at => [...at, top]), [0, 0, 1], colour, alpha));
        for (const ring of foot < top ? rings : []) {
            ring.slice(1).forEach((to, i) => quad(
                [[...ring[i], foot], [...to, foot], [...to, top], [...ring[i], top]],
                unitVector([to[1] - ring[i][1], ring[i][0] - to[0], 0]), colour, alpha));
        }
    }
    for (const {from, to, width, colour} of scene.rods) {
        const along = unitVector(to.map((value, i) => value - from[i]));
        const side = unitVector(cross(Math.abs(along[2]) > 0.99 ? [1, 0, 0] : [0, 0, 1], along));
        const up = cross(along, side);
        const half = Math.max(width, 1 / lens.scale) / 2;
        const corner = bits => (bits & 1 ? to : from).map(
            (value, i) => value + (bits & 2 ? half : -half) * side[i] + (bits & 4 ? half : -half) * up[i]);
        FACES.forEach((face, i) => quad(face.map(corner), [along, side, up][i >> 1], colour, 1));
    }
    return lists;
}
