// Elements and canvases. Text goes in as text alone, never as markup.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
    return document.getElementById(id);
}

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Object} [properties]
 * @returns {HTMLElement} The parent's new last child.
 */
export function append(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
    if (element.textContent !== text) {
        element.textContent = text;
    }
}

/**
 * Gives a canvas as many pixels as it covers.
 * @param {HTMLCanvasElement} canvas
 * @returns {number} Its pixels to one of CSS.
 */
export function fitCanvas(canvas) {
    const ratio = Math.min(window.devicePixelRatio, 2);
    const width = Math.round(canvas.clientWidth * ratio);
    const height = Math.round(canvas.clientHeight * ratio);
    if (canvas.width !== width || canvas.height !== height) {
        Object.assign(canvas, {width, height});
    }
    return ratio;
}

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {CanvasRenderingContext2D} Cleared, and in the pixels of CSS.
 */
export function blankPen(canvas) {
    const ratio = fitCanvas(canvas);
    const pen = canvas.getContext('2d');
    pen.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.clearRect(0, 0, canvas.width / ratio, canvas.height / ratio);
    return pen;
}

/**
 * @param {EventTarget} target
 * @param {Object<string, function(KeyboardEvent): *>} actions By key; letters in lower case.
 */
export function onKeys(target, actions) {
    target.addEventListener('keydown', event => {
        const action = actions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
        const taken = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
        if (action && !taken && action(event) !== false) {
            event.preventDefault();
        }
    });
}
