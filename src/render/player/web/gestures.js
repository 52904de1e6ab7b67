// Taps, drags and pinches, alike for a mouse and for fingers.

import {distance} from './geometry.js';

const LEAST_DRAG = 4;

/**
 * Points are pixels from the element's top left corner.
 * @typedef {Object} Gestures
 * @property {function(number[], {start: number[], at: number[], both: boolean}): void} drag By a
 *     step. `both` is for two fingers or the Shift key.
 * @property {function(number, number[]): void} zoom By a factor, about a point.
 * @property {function(number[]): void} [tap]
 * @property {function(WheelEvent, number[]): boolean} [wheelZooms] By default it always does.
 */

/**
 * @param {HTMLElement} element
 * @param {Gestures} gestures
 */
export function onGestures(element, {drag, zoom, tap = () => {}, wheelZooms = () => true}) {
    const pointers = new Map();
    let start = [0, 0];
    let dragged = false;
    const placeOf = event => {
        const {left, top} = element.getBoundingClientRect();
        return [event.clientX - left, event.clientY - top];
    };
    element.addEventListener('pointerdown', event => {
        if (event.button === 0) {
            start = placeOf(event);
            dragged = pointers.size > 0;
            pointers.set(event.pointerId, start);
        }
    });
    // A drag goes on outside the element.
    window.addEventListener('pointermove', event => {
        const last = pointers.get(event.pointerId);
        const at = last && placeOf(event);
        if (!last || (!dragged && distance(start, at) < LEAST_DRAG)) {
            return;
        }
        dragged = true;
        pointers.set(event.pointerId, at);
        const other = [...pointers.values()].find(point => point !== at);
        drag(at.map((value, i) => (value - last[i]) / pointers.size),
            {start, at, both: Boolean(other) || event.shiftKey});
        if (other && distance(last, other) > 0) {
            zoom(distance(at, other) / distance(last, other), at.map((value, i) => (value + other[i]) / 2));
        }
    });
    window.addEventListener('pointerup', event => {
        if (pointers.delete(event.pointerId) && !dragged) {
            tap(placeOf(event));
        }
    });
    window.addEventListener('pointercancel', event => pointers.delete(event.pointerId));
    element.addEventListener('wheel', event => {
        if (wheelZooms(event, placeOf(event))) {
            event.preventDefault();
            const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
            zoom(Math.exp(-pixels / 300), placeOf(event));
        }
    }, {passive: false});
}
