// What a user does to the page, and what they see. Frames come only when a check asks for them.

let frames = [];
let stamp = 0;
window.requestAnimationFrame = callback => frames.push(callback);

/** @param {number} [seconds] That pass before the frame. */
export function frame(seconds = 0) {
    const due = frames;
    frames = [];
    stamp += 1000 * seconds;
    due.forEach(callback => callback(stamp));
}

/** @type {function(string): HTMLElement} */
export const one = selector => document.querySelector(selector);

/** @type {function(string): HTMLElement[]} */
export const all = selector => [...document.querySelectorAll(selector)];

/** @type {function(*, string): void} */
export function ensure(condition, what) {
    if (!condition) {
        throw new Error(what);
    }
}

/** @type {function(number, number, number, string): void} */
export function near(got, expected, tolerance, what) {
    ensure(Math.abs(got - expected) <= tolerance, `${what}: ${got}, not ${expected}`);
}

/** @type {function(string|Element, string): void} */
export function says(where, part) {
    const text = (typeof where === 'string' ? one(where) : where).textContent;
    ensure(text.includes(part), `"${part}" is not in "${text}"`);
}

/** @type {function(string, string): void} */
export function press(selector, key) {
    one(selector).focus();
    ensure(document.activeElement === one(selector), `${selector} takes no focus`);
    one(selector).dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true}));
    frame();
}

/** @type {function(string, (string|number), string=): void} */
export function enter(selector, value, event = 'change') {
    one(selector).value = value;
    one(selector).dispatchEvent(new Event(event));
    frame();
}

/** @param {number} time */
export function scrub(time) {
    enter('#scrub', time, 'input');
}

/** @type {function(string, [string, number, number, number=][]): void} Type, x, y and finger. */
export function touch(selector, steps) {
    const {left, top} = one(selector).getBoundingClientRect();
    for (const [type, x, y, pointerId = 1] of steps) {
        one(selector).dispatchEvent(
            new PointerEvent(`pointer${type}`, {clientX: left + x, clientY: top + y, pointerId, bubbles: true}));
    }
    frame();
}

/**
 * @param {string} selector
 * @returns {Uint8ClampedArray} A canvas's pixels, freshly painted.
 */
export function pixelsOf(selector) {
    window.player.repaint();
    const {width, height} = one(selector);
    const pen = Object.assign(document.createElement('canvas'), {width, height}).getContext('2d');
    pen.drawImage(one(selector), 0, 0);
    return pen.getImageData(0, 0, width, height).data;
}

/** @type {function(Uint8ClampedArray, Uint8ClampedArray): number} */
export const pixelsChanged = (a, b) => a.filter((value, i) => i % 4 === 0 && value !== b[i]).length;

/**
 * @param {function(Object): void} check
 * @param {string} given JSON in base 64.
 */
export function runOnLoad(check, given) {
    window.addEventListener('load', () => {
        let textContent = 'passed';
        try {
            frame();
            check(JSON.parse(atob(given)));
        } catch (error) {
            textContent = error.stack;
        }
        document.body.append(Object.assign(document.createElement('pre'), {id: 'verdict', textContent}));
    });
}
