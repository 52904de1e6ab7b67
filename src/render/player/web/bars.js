// The rows of the Gantt chart, and which bar is meant by a moment.

import {unpack} from './packed.js';

/** @typedef {import('./types.js').Bar} Bar */
/** @typedef {import('./types.js').Row} Row */

/** As sp_bar_kind, which is also the order of drawing. */
export const BAR = {setup: 0, work: 1, wait: 2, pause: 3, stored: 4, lift: 5, critical: 6, name: 7};

/**
 * @param {import('./types.js').PlanData} data
 * @param {import('./types.js').Use[]} uses
 * @returns {Row[]}
 */
export function rowsOf(data, uses) {
    return data.rows.map(({name, leads, robot, bars: packed}) => {
        const {kind, use, start, end, what, why} = unpack(packed);
        const bars = Array.from(kind, (_, i) => ({
            kind: kind[i],
            use: uses[use[i]],
            start: start[i],
            end: end[i],
            what: data.phrases[what[i]],
            why: data.phrases[why[i]] || '',
        })).sort((a, b) => a.kind - b.kind);
        const choices = bars.filter(bar => bar.kind <= BAR.lift).sort((a, b) => a.start - b.start);
        return {name, leads, robot, data, bars, choices};
    });
}

/**
 * @param {Row} row
 * @param {number} time
 * @param {number} [slack] How far off a bar may be, where none holds the moment.
 * @returns {?Bar} The shortest that holds the moment, so a wait rather than the work round it.
 */
export function barAt(row, time, slack = 0) {
    let best = null;
    let least = slack;
    for (const bar of row.choices) {
        const holds = bar.start <= time && time < bar.end;
        const gap = holds ? -1 / (bar.end - bar.start) : Math.max(bar.start - time, time - bar.end);
        if (gap < least) {
            best = bar;
            least = gap;
        }
    }
    return best;
}

/**
 * @param {Bar} bar
 * @returns {boolean} Whether it is a wait for anything but working hours.
 */
export function isHoldUp(bar) {
    return bar.why !== '' && bar.use.key !== 'off_hours';
}
