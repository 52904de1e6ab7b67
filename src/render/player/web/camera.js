// A parallel projection that fits the site, and that the user turns, moves and zooms.

import {boundsOf, clamp} from './geometry.js';

const MARGIN = 1.2;
const AZIMUTH = 32 * Math.PI / 180;
const ELEVATION = 33 * Math.PI / 180;

/**
 * @typedef {Object} Lens A camera at one size of view, in the pixels of CSS.
 * @property {number[]} centre The point of the site that `axes` count from.
 * @property {number[][]} axes Unit vectors: to the right, up, and towards the eye.
 * @property {number} scale Pixels to the metre.
 * @property {number[]} origin Where the centre is drawn.
 * @property {number} depth Half the range of depth.
 * @property {function(number[]): number[]} project
 */

export class Camera {
    /**
     * @param {number[][]} extent
     * @param {boolean} turns False for the plan, which is seen from straight above.
     */
    constructor(extent, turns) {
        this.extent = extent;
        this.turns = turns;
        this.reset();
    }

    reset() {
        this.azimuth = this.turns ? AZIMUTH : 0;
        this.elevation = this.turns ? ELEVATION : Math.PI / 2;
        this.zoom = 1;
        this.shift = [0, 0];
        this.fitted = null;
    }

    /** @type {function(number, number): void} By pixels. */
    turn(right, down) {
        this.azimuth += right / 150;
        this.elevation = clamp(this.elevation + down / 150, 0.03, Math.PI / 2);
    }

    /** @type {function(number, number): void} By pixels. */
    move(right, down) {
        this.shift = [this.shift[0] + right, this.shift[1] + down];
    }

    /** @type {function(number, number[]): void} About a point, in pixels from the view's middle. */
    magnify(factor, about) {
        const zoom = clamp(this.zoom * factor, 0.3, 60);
        this.shift = this.shift.map((shift, i) => about[i] + (shift - about[i]) * zoom / this.zoom);
        this.zoom = zoom;
    }

    /**
     * @param {number} width
     * @param {number} height
     * @returns {Lens}
     */
    lens(width, height) {
        const [cos, sin] = [Math.cos(this.azimuth), Math.sin(this.azimuth)];
        const [flat, steep] = [Math.cos(this.elevation), Math.sin(this.elevation)];
        const axes = [[cos, -sin, 0], [sin * steep, cos * steep, flat], [-sin * flat, -cos * flat, steep]];
        // It is fitted once, so that the model keeps its size while it turns.
        this.fitted = this.fitted || this.fit(axes);
        const {centre, size, depth} = this.fitted;
        const scale = this.zoom * Math.min(width / size[0], height / size[1]);
        const origin = [width / 2 + this.shift[0], height / 2 + this.shift[1]];
        const project = point => {
            const [right, up] = seenAlong(axes, point.map((value, i) => value - centre[i]));
            return [origin[0] + scale * right, origin[1] - scale * up];
        };
        return {centre, axes, scale, origin, depth, project};
    }

    /** @type {function(number[][]): {centre: number[], size: number[], depth: number}} */
    fit(axes) {
        const {min, max} = boundsOf(this.extent.map(point => seenAlong(axes, point)));
        const middle = min.map((least, i) => (least + max[i]) / 2);
        const size = min.map((least, i) => max[i] - least + 2 * MARGIN * (this.turns ? 1.5 : 1));
        const centre = [0, 1, 2].map(i => axes.reduce((sum, axis, k) => sum + axis[i] * middle[k], 0));
        return {centre, size, depth: 2 * Math.hypot(...size) + 100};
    }
}

/** @type {function(number[][], number[]): number[]} */
function seenAlong(axes, [x, y, z]) {
    return axes.map(axis => axis[0] * x + axis[1] * y + axis[2] * z);
}
