// A scene from above, painted from the lowest thing to the highest.

import {rolledSize} from './geometry.js';
import {COLOURS, blend, css} from './palette.js';

/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./camera.js').Lens} Lens */

/** @type {WeakMap<import('./types.js').Beads, {foot: number, top: number, path: Path2D}[]>} */
const PATHS = new WeakMap();

/** @type {function(import('./types.js').Beads): {foot: number, top: number, path: Path2D}[]} */
function pathsOf(beads) {
    if (!PATHS.has(beads)) {
        const {chords} = beads;
        const courses = new Map();
        for (let i = 0; i < chords.length; i += 6) {
            const [foot, top] = [chords[i + 4], chords[i + 5]];
            const key = `${foot} ${top}`;
            if (!courses.has(key)) {
                courses.set(key, {foot, top, path: new Path2D()});
            }
            const {path} = courses.get(key);
            if (chords[i] !== chords[i - 4] || chords[i + 1] !== chords[i - 3] ||
                foot !== chords[i - 2] || top !== chords[i - 1]) {
                path.moveTo(chords[i], chords[i + 1]);
            }
            path.lineTo(chords[i + 2], chords[i + 3]);
        }
        PATHS.set(beads, [...courses.values()].sort((a, b) => a.top - b.top));
    }
    return PATHS.get(beads);
}

/** @type {function(CanvasRenderingContext2D, Lens, Scene, Scene['parts'][0]): void} */
function paintPart(pen, lens, scene, {beads, pose, top, colour, prefab}) {
    pen.save();
    pen.translate(...lens.project([pose.x, pose.y, pose.z]));
    pen.scale(lens.scale, -lens.scale);
    pen.rotate(pose.heading);
    const strong = beads.passing ? colour : blend(colour, COLOURS.ink, 0.25);
    if (prefab && Math.abs(Math.sin(pose.roll)) > 0.1) {
        const {width} = rolledSize(prefab, pose.roll);
        const box = [-prefab.length / 2, -width / 2, prefab.length, width];
        pen.fillStyle = css(blend(colour, COLOURS.paper, 0.45));
        pen.strokeStyle = css(strong);
        pen.lineWidth = 1 / lens.scale;
        pen.fillRect(...box);
        pen.strokeRect(...box);
    } else {
        pen.lineWidth = Math.max(scene.beadWidth, (beads.passing ? 1.8 : 1.1) / lens.scale);
        for (const course of pathsOf(beads).filter(({foot}) => foot < top - 1e-4)) {
            pen.strokeStyle = css(course.top > top - 1e-4 ? strong : blend(colour, COLOURS.paper, 0.35));
            pen.stroke(course.path);
        }
    }
    pen.restore();
}

/** @type {function(CanvasRenderingContext2D, Lens, Scene['slabs'][0]): void} */
function paintSlab(pen, lens, {rings, top, colour, alpha}) {
    pen.beginPath();
    for (const ring of rings) {
        ring.forEach(([x, y], i) => pen[i ? 'lineTo' : 'moveTo'](...lens.project([x, y, top])));
    }
    pen.globalAlpha = alpha;
    pen.fillStyle = css(colour);
    pen.fill('evenodd');
    pen.globalAlpha = 1;
    if (alpha === 1) {
        pen.lineWidth = 1;
        pen.strokeStyle = css(blend(colour, COLOURS.ink, 0.15));
        pen.stroke();
    }
}

/** @type {function(CanvasRenderingContext2D, Lens, Scene['rods'][0]): void} */
function paintRod(pen, lens, {from, to, width, colour}) {
    const [x, y] = lens.project(to);
    pen.beginPath();
    pen.moveTo(...lens.project(from));
    // An upright rod is a dot, which a line of no length would not leave.
    pen.lineTo(x + 0.01, y);
    pen.lineWidth = Math.max(width * lens.scale, 0.7);
    pen.strokeStyle = css(colour);
    pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Lens} lens
 * @param {Scene} scene
 */
export function paintPlan(pen, lens, scene) {
    pen.lineCap = 'round';
    pen.lineJoin = 'round';
    [
        ...scene.slabs.map(slab => [slab.top, () => paintSlab(pen, lens, slab)]),
        ...scene.parts.map(part => [
            part.pose.z + (part.pose.roll ? rolledSize(part.prefab, part.pose.roll).height - 0.06 : part.top),
            () => paintPart(pen, lens, scene, part),
        ]),
        ...scene.rods.map(rod => [Math.max(rod.from[2], rod.to[2]), () => paintRod(pen, lens, rod)]),
    ].sort((a, b) => a[0] - b[0]).forEach(([, paint]) => paint());
}
