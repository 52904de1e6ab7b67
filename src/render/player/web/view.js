// One picture of the site, in plan or in 3D, with its labels and its controls.

import {append, blankPen, onKeys} from './dom.js';
import {onGestures} from './gestures.js';
import {paintPlan} from './paint_plan.js';
import {SolidPainter} from './paint_solid.js';
import {COLOURS, css} from './palette.js';

/** @typedef {import('./camera.js').Camera} Camera */
/** @typedef {import('./camera.js').Lens} Lens */
/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./types.js').Unit} Unit */

const KEY_STEP = 25;
const WIDEST_LABEL = 140;

/**
 * A label is over its thing, or lower where the view's edge or another label is in the way.
 * @type {function(CanvasRenderingContext2D, Lens, Scene['labels']): void}
 */
function paintLabels(pen, lens, labels) {
    const taken = [];
    pen.textAlign = 'center';
    for (const {at, text, colour, strong} of labels) {
        pen.font = `${strong ? 600 : 400} 11px system-ui, sans-serif`;
        const [x, y] = lens.project(at);
        const width = Math.min(pen.measureText(text).width, WIDEST_LABEL) + 8;
        const box = {x, width, top: y > -60 ? Math.max(y - (strong ? 26 : 17), 2) : y};
        const clashes = other => Math.abs(other.x - x) < (other.width + width) / 2 &&
            Math.abs(other.top - box.top) < 17;
        while (taken.some(clashes)) {
            box.top += 3;
        }
        taken.push(box);
        if (strong) {
            pen.fillStyle = css(colour);
            pen.fillRect(x - width / 2, box.top, width, 16);
        }
        pen.fillStyle = css(strong ? COLOURS.paper : colour);
        pen.fillText(text, x, box.top + 12, WIDEST_LABEL);
    }
}

/** @type {function(CanvasRenderingContext2D, Lens, Unit, number): void} */
function paintScale(pen, lens, unit, y) {
    const most = 90 / lens.scale * unit.perMetre;
    const power = 10 ** Math.floor(Math.log10(most));
    const length = power * ([5, 2].find(step => step * power <= most) || 1);
    const pixels = length / unit.perMetre * lens.scale;
    pen.fillStyle = css(COLOURS.muted);
    pen.fillRect(10, y - 2, pixels, 2);
    pen.font = '11px system-ui, sans-serif';
    pen.textAlign = 'left';
    pen.fillText(`${Number(length.toPrecision(1))} ${unit.name}`, 10, y - 6);
}

export class View {
    /**
     * @param {HTMLElement} parent
     * @param {Camera} camera It may be shared, so that plans side by side are seen alike.
     * @param {function(): void} changed
     */
    constructor(parent, camera, changed) {
        this.camera = camera;
        this.changed = changed;
        this.element = append(parent, 'div', {className: `view ${camera.turns ? 'solid' : 'plan'}`, tabIndex: 0});
        this.element.setAttribute('role', 'application');
        this.element.setAttribute('aria-label', camera.turns
            ? '3D view. Arrows turn it; plus and minus zoom.' : 'Plan. Arrows move it; plus and minus zoom.');
        this.solid = camera.turns ? append(this.element, 'canvas') : null;
        this.flat = append(this.element, 'canvas');
        this.painter = undefined;
        this.painted = '';
        this.listen();
        new ResizeObserver(changed).observe(this.element);
    }

    listen() {
        const {camera, element} = this;
        const acting = action => (...values) => {
            action(...values);
            this.changed();
        };
        const drag = acting(([right, down], {both}) =>
            camera.turns && !both ? camera.turn(right, down) : camera.move(right, down));
        const zoom = acting((factor, [x, y]) =>
            camera.magnify(factor, [x - element.clientWidth / 2, y - element.clientHeight / 2]));
        const reset = acting(() => camera.reset());
        const magnify = factor => acting(() => camera.magnify(factor, [0, 0]));
        const step = (right, down) => event => drag([right * KEY_STEP, down * KEY_STEP], {both: event.shiftKey});
        onGestures(element, {drag, zoom});
        element.addEventListener('dblclick', reset);
        onKeys(element, {
            'ArrowLeft': step(1, 0),
            'ArrowRight': step(-1, 0),
            'ArrowUp': step(0, 1),
            'ArrowDown': step(0, -1),
            '+': magnify(1.3),
            '=': magnify(1.3),
            '-': magnify(1 / 1.3),
            '0': reset,
        });
    }

    /** @returns {?SolidPainter} Made when it is first needed; null without WebGL 2. */
    solidPainter() {
        if (this.painter === undefined) {
            const gl = this.solid.getContext('webgl2');
            this.painter = gl && new SolidPainter(gl);
            if (!gl) {
                append(this.element, 'p', {textContent: 'The 3D view needs WebGL 2, which is off in this browser.'});
            }
            // A phone takes the context away while the page is in the background.
            this.solid.addEventListener('webglcontextlost', event => event.preventDefault());
            this.solid.addEventListener('webglcontextrestored', () => {
                this.painter = new SolidPainter(gl);
                this.painted = '';
                this.changed();
            });
        }
        return this.painter;
    }

    /**
     * @param {function(): Scene} sceneOf Called only if the picture has changed.
     * @param {number[]} key All that the scene depends on.
     * @param {Unit} unit
     */
    paint(sceneOf, key, unit) {
        const {clientWidth, clientHeight} = this.element;
        const {azimuth, elevation, zoom, shift} = this.camera;
        const state = [key, unit.name, clientWidth, clientHeight, window.devicePixelRatio, azimuth, elevation,
            zoom, shift].join();
        const same = state === this.painted;
        this.painted = state;
        if (same || clientWidth === 0 || (this.solid && !this.solidPainter())) {
            return;
        }
        const scene = sceneOf();
        const lens = this.camera.lens(clientWidth, clientHeight);
        const pen = blankPen(this.flat);
        if (this.solid) {
            this.painter.paint(scene, lens);
        } else {
            paintPlan(pen, lens, scene);
            paintScale(pen, lens, unit, clientHeight - 10);
        }
        paintLabels(pen, lens, scene.labels);
    }
}
