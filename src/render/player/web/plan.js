// From a plan's data to what any moment is drawn from.

import {rowsOf} from './bars.js';
import {boundsOf, offset, rectangle, simplified} from './geometry.js';
import {unpack} from './packed.js';
import {poseOf, tracksOf} from './tracks.js';

/** @typedef {import('./types.js').PlanData} PlanData */
/** @typedef {import('./types.js').Plan} Plan */

/**
 * Beads are kept about their part's own pose, so far-off coordinates lose nothing in 32 bits.
 * @param {PlanData} data
 * @returns {(Plan['pieces'][0] & {corners: number[][]})[]}
 */
function piecesOf(data) {
    const strokes = unpack(data.strokes);
    const {x, y} = unpack(data.points);
    let stroke = 0;
    let point = 0;
    return data.pieces.map(({element, job}, piece) => {
        const {prefab} = data.elements[element];
        const {z} = data.levels[data.jobs[job].level];
        const pose = prefab ? prefab.printed : poseOf(data.jobs[job].at, z);
        const local = at => offset([0, 0], -pose.heading, at[0] - pose.x, at[1] - pose.y);
        const chords = [];
        const places = [];
        let height = 0;
        for (; strokes.piece[stroke] === piece; point += strokes.points[stroke++]) {
            const foot = strokes.first[stroke] * data.layerHeight;
            const top = strokes.end[stroke] * data.layerHeight;
            height = Math.max(height, top);
            const line = Array.from({length: strokes.points[stroke]}, (_, i) => [x[point + i], y[point + i]]);
            simplified(line, data.beadWidth / 4).forEach((at, i, kept) => {
                places.push(at);
                if (i > 0) {
                    chords.push(...local(kept[i - 1]), ...local(at), foot, top);
                }
            });
        }
        const corners = places.length ? cornersOf(places, [z, z + height]) : [];
        return {element, job, pose, corners, beads: {chords: new Float32Array(chords), height}};
    });
}

/** @type {function(number[][], number[]): number[][]} Of the box round some points, at each z. */
function cornersOf(points, heights) {
    const {min, max} = boundsOf(points);
    return heights.flatMap(z => [min, max].flatMap(([x]) => [[x, min[1], z], [x, max[1], z]]));
}

/** @type {function(PlanData, Plan['tracks'], {corners: number[][]}[]): number[][]} */
function extentOf(data, tracks, pieces) {
    const extent = pieces.flatMap(piece => piece.corners);
    const add = (points, z) => points.forEach(([x, y]) => extent.push([x, y, z]));
    for (const {at, level, robot} of data.jobs) {
        const {gantry, height} = data.robots[robot];
        const outline = gantry ? rectangle(at, gantry.direction, gantry.length, gantry.span) : [at];
        add(outline, data.ground);
        add(outline, (gantry ? data.ground : data.levels[level].z) + height);
    }
    tracks.lifts.forEach((moves, crane) => {
        const {mast} = data.cranes[crane];
        add(mast && moves.length ? [mast] : [], data.ground);
        for (const {to, over} of moves.filter(move => move.to)) {
            add([[to.x, to.y]], to.z);
            add([[to.x, to.y]], over);
        }
    });
    add(data.handling, data.ground);
    return extent.length ? extent : [[0, 0, 0]];
}

/**
 * @param {PlanData} data
 * @param {import('./types.js').Use[]} uses
 * @returns {Plan}
 */
export function preparePlan(data, uses) {
    const pieces = piecesOf(data);
    const tops = data.jobs.map(() => data.ground);
    for (const {job, pose, beads} of pieces) {
        tops[job] = Math.max(tops[job], pose.z + beads.height);
    }
    const tracks = tracksOf(data, tops);
    const extent = extentOf(data, tracks, pieces);
    return {
        data,
        pieces,
        tracks,
        ways: data.ways.map(({marks, runs, layers}) =>
            ({marks: unpack(marks), runs: unpack(runs), layers: unpack(layers)})),
        contacts: data.contacts.map(({jobs, sectors}) => ({jobs, sectors: sectors.map(unpack)})),
        prints: data.robots.map(
            (_, robot) => data.activities.filter(one => one.kind === 'print' && one.robot === robot)),
        rows: rowsOf(data, uses),
        extent,
        bounds: boundsOf(extent),
    };
}
