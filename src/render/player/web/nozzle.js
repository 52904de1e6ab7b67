// Where a nozzle is at a moment, and what it has laid.

import {between, clamp} from './geometry.js';
import {lastUpTo} from './packed.js';

/** @typedef {import('./types.js').Plan} Plan */
/** @typedef {import('./types.js').Nozzle} Nozzle */

/**
 * @param {Plan} plan
 * @param {number} robot
 * @param {number} time
 * @returns {?Nozzle} Null unless the robot is within a stretch of printing.
 */
export function nozzleAt(plan, robot, time) {
    const print = plan.prints[robot].find(one => one.start <= time && time < one.end);
    if (!print) {
        return null;
    }
    const {marks, runs} = plan.ways[print.job];
    let run = lastUpTo(runs.start, time);
    if (run < 0 || runs.start[run] < print.start) {
        run = Math.min(run + 1, runs.start.length - 1);
    }
    const first = runs.first[run];
    const last = first + runs.marks[run];
    const along = marks.t[first] + Math.max(0, time - runs.start[run]);
    const mark = lastUpTo(marks.t, along, first, last + 1);
    const next = Math.min(mark + 1, last);
    const share = clamp((along - marks.t[mark]) / (marks.t[next] - marks.t[mark] || 1), 0, 1);
    const {levels, jobs, layerHeight} = plan.data;
    const layer = runs.layer[run];
    const at = [
        between(marks.x[mark], marks.x[next], share),
        between(marks.y[mark], marks.y[next], share),
        levels[jobs[print.job].level].z + (layer + 1) * layerHeight,
    ];
    return {at, job: print.job, layer, run, mark};
}

/**
 * @param {Plan} plan
 * @param {number} job
 * @param {number} time
 * @returns {number} The height of the job's finished layers above its level.
 */
export function printedHeight(plan, job, time) {
    const {layers} = plan.ways[job];
    const last = lastUpTo(layers.end, time);
    return last < 0 ? 0 : (layers.number[last] + 1) * plan.data.layerHeight;
}

/**
 * @param {Plan} plan
 * @param {Nozzle} nozzle
 * @returns {import('./types.js').Beads} Those of the layer in hand, about the robot's base.
 */
export function freshBeads(plan, nozzle) {
    const {marks, runs} = plan.ways[nozzle.job];
    const [x, y] = plan.data.jobs[nozzle.job].at;
    const {layerHeight} = plan.data;
    const height = (nozzle.layer + 1) * layerHeight;
    const chords = [];
    for (let run = nozzle.run; run >= 0 && runs.layer[run] === nozzle.layer; run--) {
        const end = runs.first[run] + runs.marks[run];
        const reached = run === nozzle.run ? nozzle.mark : end;
        for (let i = runs.first[run]; i < end && i <= reached; i++) {
            const to = i < reached ? [marks.x[i + 1], marks.y[i + 1]] : nozzle.at;
            if (marks.lays[i + 1]) {
                chords.push(marks.x[i] - x, marks.y[i] - y, to[0] - x, to[1] - y,
                    height - layerHeight, height);
            }
        }
    }
    return {chords: new Float32Array(chords), height, passing: true};
}
