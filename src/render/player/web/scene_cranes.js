// Cranes, with their hooks.

import {bearing, between, distance, offset, rolledSize} from './geometry.js';
import {COLOURS, blend} from './palette.js';
import {LIFT, flownPose, phase, swing} from './tracks.js';

/** @typedef {import('./types.js').Move} Move */
/** @typedef {import('./types.js').PlanData} PlanData */
/** @typedef {import('./types.js').Place} Place */

const SLING = 0.9;
const IDLE_ROPE = 1.2;

/** @type {function(PlanData, Move, number): Place} The top of a load. */
function loadTop(data, move, share) {
    const {x, y, z, roll} = flownPose(data, move, share);
    const {element} = move.activity;
    return [x, y, z + (element >= 0 ? rolledSize(data.elements[element].prefab, roll).height : move.height)];
}

/**
 * @param {PlanData} data
 * @param {Move[]} moves A crane's; at least one.
 * @param {number} time
 * @param {number} high The z of the hook at rest.
 * @returns {{hook: Place, move: ?Move, holds: boolean}}
 */
function hookAt(data, moves, time, high) {
    const next = moves.findIndex(({activity}) => time < activity.end);
    const index = next < 0 ? moves.length : next;
    const rest = index > 0 ? loadTop(data, moves[index - 1], 1) : loadTop(data, moves[0], 0);
    const move = moves[index];
    if (!move || time < move.activity.start) {
        return {hook: [rest[0], rest[1], high], move: null, holds: false};
    }
    const share = phase(time, move.activity.start, move.activity.end);
    const load = loadTop(data, move, share);
    const {mast} = data.cranes[move.activity.crane];
    const down = phase(share, LIFT.fetch, LIFT.rig) - phase(share, LIFT.lower, 1);
    const hook = [...swing(mast, rest, load, phase(share, 0, LIFT.fetch)), between(high, load[2] + SLING, down)];
    return {hook, move, holds: down === 1};
}

/**
 * A mobile crane has no place in the plan, so only its rope is shown.
 * @param {import('./types.js').Scene} scene
 * @param {import('./types.js').Moment} moment
 */
export function addCranes(scene, {plan, time}) {
    const {data} = plan;
    const rod = (from, to, width, colour = COLOURS.crane) => scene.rods.push({from, to, width, colour});
    data.cranes.forEach(({id, mast, hook: highest}, crane) => {
        const moves = plan.tracks.lifts[crane];
        if (moves.length === 0) {
            return;
        }
        const jib = IDLE_ROPE + moves.reduce((most, move) => Math.max(most, move.over + move.height + SLING), highest);
        const {hook, move, holds} = hookAt(data, moves, time, jib - IDLE_ROPE);
        if (!mast && !move) {
            return;
        }
        const trolley = [hook[0], hook[1], jib];
        rod(trolley, hook, 0.04, COLOURS.ink);
        rod([hook[0], hook[1], hook[2] + 0.3], hook, 0.25);
        if (holds) {
            const {heading} = flownPose(data, move, phase(time, move.activity.start, move.activity.end));
            const {element} = move.activity;
            const spread = element >= 0 ? data.elements[element].prefab.length / 3 : 0;
            for (const side of [-spread, spread]) {
                rod(hook, [...offset(hook, heading, side), hook[2] - SLING], 0.03, COLOURS.ink);
            }
        }
        if (mast) {
            const length = 1 + moves.flatMap(({from, to}) => [from, to]).filter(Boolean).reduce(
                (most, {x, y}) => Math.max(most, distance(mast, [x, y])), 2);
            const along = (radius, z) => [...offset(mast, bearing(mast, hook), radius), z];
            const back = -Math.min(length / 4, 6);
            const tint = move ? COLOURS.crane : blend(COLOURS.crane, COLOURS.paper, 0.5);
            rod([...mast, data.ground], [...mast, jib + 2], 0.45, tint);
            rod(along(back, jib), along(length, jib), 0.2, tint);
            rod(along(back, jib - 0.3), along(back + 0.8, jib - 0.3), 0.7, COLOURS.muted);
            for (const end of [back, 0.7 * length]) {
                rod([...mast, jib + 2], along(end, jib), 0.04, COLOURS.muted);
            }
        }
        const at = mast ? [...mast, jib + 2] : hook;
        scene.labels.push({at, text: id, colour: COLOURS.crane, strong: true});
    });
}
