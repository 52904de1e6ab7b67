// The Gantt chart's rows and axis, in the planning book's colours and hatching.

import {BAR} from './bars.js';
import {COLOURS, css} from './palette.js';
import {ticksOf} from './ticks.js';

/** @typedef {import('./types.js').Row} Row */
/** @typedef {import('./types.js').Bar} Bar */

/**
 * @typedef {Object} Frame What the chart shows, in pixels and seconds.
 * @property {number} width
 * @property {number} height
 * @property {number} left The width of the names.
 * @property {number} rowHeight
 * @property {number} scroll
 * @property {number} from
 * @property {number} span
 * @property {function(number): number} xOf
 */

export const AXIS_HEIGHT = 32;

/** The lines of a tile for each bit of sp_hatch: rising, falling, upright and level. */
const HATCH_LINES = [
    [[0, 6, 6, 0]], [[0, 0, 6, 6]], [[3.5, 0, 3.5, 6]], [[0, 1.5, 6, 1.5], [0, 4.5, 6, 4.5]],
];

/** @type {Map<import('./types.js').Use, string|CanvasPattern>} */
const FILLS = new Map();

/**
 * @param {import('./types.js').Use} use
 * @returns {string|CanvasPattern}
 */
export function fillOf(use) {
    if (!FILLS.has(use)) {
        const tile = Object.assign(document.createElement('canvas'), {width: 6, height: 6});
        const pen = tile.getContext('2d');
        pen.fillStyle = css(use.colour);
        pen.fillRect(0, 0, 6, 6);
        pen.strokeStyle = css(use.ink);
        pen.lineWidth = 0.7;
        for (const [x0, y0, x1, y1] of HATCH_LINES.filter((_, bit) => use.hatch >> bit & 1).flat()) {
            pen.moveTo(x0, y0);
            pen.lineTo(x1, y1);
        }
        pen.stroke();
        FILLS.set(use, use.hatch ? pen.createPattern(tile, 'repeat') : css(use.colour));
    }
    return FILLS.get(use);
}

/** @type {function(Frame, Bar, number): number[]} Cut to the chart, since zoomed bars are vast. */
function boxOf(frame, bar, y) {
    const x = Math.max(frame.xOf(bar.start), frame.left - 4);
    const width = Math.min(frame.xOf(bar.end), frame.width + 4) - x;
    const inset = bar.kind === BAR.wait || bar.kind === BAR.stored ? 6 : 3;
    const least = bar.kind === BAR.work || bar.kind === BAR.lift ? 0.8 : 0;
    return [x, y + inset, Math.max(width, least), frame.rowHeight - 2 * inset - 1];
}

/** @type {function(CanvasRenderingContext2D, Frame, Bar, number): void} */
function paintBar(pen, frame, bar, y) {
    const [x, top, width, height] = boxOf(frame, bar, y);
    if (bar.kind === BAR.name) {
        if (width > 16 && pen.measureText(bar.what).width + 8 < width) {
            pen.fillStyle = css(bar.use.colour);
            pen.fillRect(Math.max(x, frame.left), top, pen.measureText(bar.what).width + 6, height);
            pen.fillStyle = css(COLOURS.paper);
            pen.fillText(bar.what, Math.max(x, frame.left) + 3, top + height / 2 + 1);
        }
    } else if (bar.kind === BAR.critical) {
        pen.fillStyle = css(COLOURS.ink);
        pen.fillRect(x, top + height + 1, Math.max(width, 0.5), 1.5);
    } else if (bar.kind === BAR.stored) {
        pen.fillStyle = css(COLOURS.installed);
        pen.fillRect(x, top, width, height);
    } else {
        pen.fillStyle = width < 5 ? css(bar.use.colour) : fillOf(bar.use);
        pen.fillRect(x, top, width > 8 ? width - 1 : width, height);
    }
}

/** @type {function(CanvasRenderingContext2D, Frame, Row, number): void} */
function paintOffHours(pen, frame, {data}, y) {
    pen.fillStyle = css(COLOURS.wash);
    let rest = 0;
    for (const [start, end] of data.shifts) {
        const x = Math.max(frame.xOf(rest), 0);
        const width = Math.min(frame.xOf(start), frame.width) - x;
        if (width > 3) {
            pen.fillRect(x, y, width, frame.rowHeight);
        }
        rest = end;
    }
}

/** @type {function(CanvasRenderingContext2D, string, number): string} */
function shortened(pen, text, width) {
    const letters = [...text].slice(0, 80);
    let shown = letters.join('');
    while (letters.length > 1 && pen.measureText(shown).width > width) {
        letters.pop();
        shown = `${letters.join('')}…`;
    }
    return shown;
}

/** @type {function(CanvasRenderingContext2D, Frame, Row, number, boolean): void} */
function paintName(pen, frame, row, y, chosen) {
    pen.fillStyle = css(chosen ? 0xdcecf6 : COLOURS.paper);
    pen.fillRect(0, y, frame.left, frame.rowHeight);
    pen.fillStyle = css(COLOURS.ink);
    pen.font = `${row.leads ? 600 : 400} 12px system-ui, sans-serif`;
    const x = row.leads ? 6 : 12;
    const room = (row.bars.length ? frame.left : frame.width) - x - 4;
    pen.fillText(shortened(pen, row.name, room), x, y + frame.rowHeight / 2);
    if (row.leads) {
        pen.fillStyle = css(COLOURS.rule);
        pen.fillRect(0, y, frame.width, 1);
    }
}

/** @type {function(CanvasRenderingContext2D, Frame, ReturnType<typeof ticksOf>): void} */
function paintAxis(pen, frame, ticks) {
    pen.fillStyle = css(COLOURS.wash);
    pen.fillRect(0, 0, frame.width, AXIS_HEIGHT);
    let free = Infinity;
    // From the right, so that the first day's name gives way to the second.
    for (const {time, label, context} of [...ticks].reverse()) {
        const x = frame.xOf(time);
        pen.fillStyle = css(COLOURS.muted);
        pen.fillRect(x, AXIS_HEIGHT - 14, 1, 14);
        pen.font = '11px system-ui, sans-serif';
        pen.fillText(label, x + 4, AXIS_HEIGHT - 8);
        pen.font = '600 11px system-ui, sans-serif';
        if (context) {
            free = Math.min(x, free - pen.measureText(context).width - 10);
            pen.fillStyle = css(COLOURS.ink);
            pen.fillText(context, free, 9);
        }
    }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {{row: number, bar: ?Bar}} chosen
 */
export function paintGantt(pen, frame, rows, chosen) {
    const {start} = rows[0].data;
    const to = frame.from + frame.span;
    const ticks = ticksOf(rows.every(row => row.data.start === start) ? start : null, frame.from, to,
        Math.max(2, (frame.width - frame.left) / 52));
    pen.textBaseline = 'middle';
    rows.forEach((row, index) => {
        const y = AXIS_HEIGHT + index * frame.rowHeight - frame.scroll;
        if (y < AXIS_HEIGHT - frame.rowHeight || y > frame.height) {
            return;
        }
        paintOffHours(pen, frame, row, y);
        pen.fillStyle = '#0001';
        ticks.forEach(({time}) => pen.fillRect(frame.xOf(time), y, 1, frame.rowHeight));
        pen.font = '10px system-ui, sans-serif';
        for (const bar of row.bars) {
            if (bar.end >= frame.from && bar.start <= to) {
                paintBar(pen, frame, bar, y);
            }
        }
        if (index === chosen.row && chosen.bar && chosen.bar.end >= frame.from) {
            const [x, , width] = boxOf(frame, chosen.bar, y);
            pen.strokeStyle = css(COLOURS.ink);
            pen.lineWidth = 2;
            pen.strokeRect(x - 1, y + 1, width + 2, frame.rowHeight - 3);
        }
        paintName(pen, frame, row, y, index === chosen.row);
    });
    paintAxis(pen, frame, ticks);
}
