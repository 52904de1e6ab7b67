// The ground, the decks, and the parts as far as they are printed.

import {boundsOf, rectangle} from './geometry.js';
import {freshBeads, printedHeight} from './nozzle.js';
import {COLOURS, blend, robotColour} from './palette.js';
import {poseOf, trackAt} from './tracks.js';

/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./types.js').Moment} Moment */

const APRON = 1.5;

/**
 * Things that lie at one height are drawn a little apart, so that they keep their order.
 * @param {Scene} scene
 * @param {Moment} moment
 */
export function addGround(scene, {plan, time, cut}) {
    const {data} = plan;
    const sheet = (rings, z, colour) => scene.slabs.push({rings, foot: z, top: z, colour, alpha: 1});
    const {min, max} = plan.bounds;
    const middle = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
    sheet([rectangle(middle, 0, max[0] - min[0] + 2 * APRON, max[1] - min[1] + 2 * APRON)],
        data.ground - 0.08, COLOURS.ground);
    data.levels.forEach(({z, carried, deck}, level) => {
        const begun = data.jobs.some(job => job.level === level && job.setup <= time);
        if (deck.length && z <= cut && (begun || !carried)) {
            const foot = carried ? z - 0.05 : data.ground - 0.05;
            scene.slabs.push({rings: deck, foot, top: z - 0.05, colour: COLOURS.deck, alpha: 1});
        }
    });
    data.noGos.forEach(outline => sheet([outline], data.ground - 0.03, COLOURS.noGo));
    if (data.handling.length) {
        sheet([data.handling], data.ground - 0.02, COLOURS.handling);
        const area = boundsOf(data.handling);
        const at = [(area.min[0] + area.max[0]) / 2, area.max[1], data.ground];
        scene.labels.push({at, text: 'Handling area', colour: COLOURS.muted, strong: false});
    }
    for (const {outline, top} of data.existing) {
        scene.slabs.push({rings: [outline], foot: data.ground, top, colour: COLOURS.existing, alpha: 1});
    }
}

/**
 * @param {Scene} scene
 * @param {Moment} moment
 */
export function addParts(scene, {plan, time, cut, nozzles}) {
    const {data} = plan;
    const heights = data.jobs.map((_, job) => printedHeight(plan, job, time));
    for (const {element, job, beads, pose: printed} of plan.pieces) {
        const {prefab, cured} = data.elements[element];
        const {pose, move, moving} = prefab ? trackAt(data, plan.tracks.prefabs[element], time)
            : {pose: printed, move: null, moving: false};
        const installed = move && !move.activity.toHandling;
        let colour = time < cured ? COLOURS.curing : COLOURS.cured;
        if (heights[job] < beads.height - 1e-6) {
            colour = blend(robotColour(data.jobs[job].robot), COLOURS.paper, 0.5);
        } else if (moving || installed) {
            colour = moving ? blend(COLOURS.crane, COLOURS.paper, 0.3) : COLOURS.installed;
        }
        // A lintel belongs to the level that carries it, and a floor unit to the one above.
        const carrier = installed && pose && pose.roll === 0 ? data.levels[prefab.on].z : null;
        if (pose && heights[job] > 0 && (moving || (carrier === null ? pose.z : carrier) <= cut)) {
            scene.parts.push({beads, pose, top: Math.min(heights[job], beads.height), colour, prefab});
        }
    }
    for (const nozzle of nozzles.filter(Boolean)) {
        const {at, level, robot} = data.jobs[nozzle.job];
        const beads = freshBeads(plan, nozzle);
        const pose = poseOf(at, data.levels[level].z);
        if (pose.z <= cut && heights[nozzle.job] < beads.height - 1e-6) {
            scene.parts.push({beads, pose, top: beads.height, colour: robotColour(robot), prefab: null});
        }
    }
}
