// Robots, gantries, platforms, and the zones that arms share.

import {barAt} from './bars.js';
import {bearing, between, clamp, distance, offset, rectangle} from './geometry.js';
import {lastUpTo} from './packed.js';
import {COLOURS, blend, robotColour} from './palette.js';
import {trackAt} from './tracks.js';

/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./types.js').Moment} Moment */
/** @typedef {import('./types.js').Robot} Robot */
/** @typedef {import('./types.js').Place} Place */
/** @typedef {import('./types.js').Pose} Pose */

const NOZZLE_DROP = 0.55;
const BASE_HEIGHT = 0.5;
const FOLDED_RADIUS = 0.9;

/**
 * @param {Robot} robot
 * @param {number[]} base
 * @param {number[]} tip
 * @returns {number[][]} The elbows and the tip, in plan.
 */
export function jointsOf({postures}, base, tip) {
    if (!postures) {
        return [tip.slice(0, 2)];
    }
    const radii = postures.map(joints => joints[2][0]);
    const radius = distance(base, tip);
    const i = clamp(lastUpTo(radii, radius), 0, radii.length - 2);
    const share = clamp((radius - radii[i]) / (radii[i + 1] - radii[i] || 1), 0, 1);
    return postures[i].map(([x, y], joint) => offset(base, bearing(base, tip),
        between(x, postures[i + 1][joint][0], share), between(y, postures[i + 1][joint][1], share)));
}

/** @type {function(Scene, Robot, Pose, ?Place, number): Place} It returns the top of the mast. */
function addArm(scene, robot, pose, nozzle, colour) {
    const base = [pose.x, pose.y];
    const tip = nozzle || [...offset(base, pose.heading, FOLDED_RADIUS), pose.z + robot.height / 2];
    const z = Math.max(tip[2] + NOZZLE_DROP, pose.z + BASE_HEIGHT + 0.2);
    const top = [...base, Math.max(z + 0.2, pose.z + robot.height)];
    const dark = blend(colour, COLOURS.ink, 0.45);
    scene.slabs.push({
        rings: [rectangle(base, pose.heading, robot.width, robot.width * 0.8)],
        foot: pose.z, top: pose.z + BASE_HEIGHT, colour, alpha: 1,
    });
    scene.rods.push({from: [...base, pose.z + BASE_HEIGHT], to: top, width: 0.3, colour: dark});
    let from = [...base, z];
    for (const joint of jointsOf(robot, base, tip)) {
        const to = [...joint, z];
        scene.rods.push({from, to, width: 0.17, colour});
        scene.rods.push({from: [...joint, z - 0.13], to: [...joint, z + 0.13], width: 0.22, colour: dark});
        from = to;
    }
    scene.rods.push({from, to: [from[0], from[1], tip[2]], width: 0.07, colour: COLOURS.ink});
    return top;
}

/** @type {function(Scene, Robot, Pose, ?Place, number): Place} It returns a leg's top. */
function addGantry(scene, {gantry, height}, pose, nozzle, colour) {
    const {length, span, direction} = gantry;
    const [along, across] = nozzle
        ? offset([0, 0], -direction, nozzle[0] - pose.x, nozzle[1] - pose.y) : [-length / 2, 0];
    const place = (x, y, z) => [...offset([pose.x, pose.y], direction, x, y), z];
    const top = pose.z + height + NOZZLE_DROP;
    const dark = blend(colour, COLOURS.ink, 0.45);
    const rod = (from, to, width, tint) => scene.rods.push({from, to, width, colour: tint});
    for (const side of [-span / 2, span / 2]) {
        rod(place(-length / 2, side, pose.z), place(length / 2, side, pose.z), 0.25, dark);
        rod(place(along, side, pose.z), place(along, side, top), 0.28, colour);
    }
    rod(place(along, -span / 2, top), place(along, span / 2, top), 0.3, colour);
    rod(place(along, across, top - 0.3), place(along, across, top + 0.3), 0.45, dark);
    rod(place(along, across, top), place(along, across, nozzle ? nozzle[2] : top - 0.6), 0.1, COLOURS.ink);
    return place(along, span / 2, top);
}

/**
 * @param {Scene} scene
 * @param {Moment} moment
 */
export function addRobots(scene, {plan, time, cut, nozzles}) {
    const {data} = plan;
    data.robots.forEach((robot, i) => {
        const {pose, move, moving} = trackAt(data, plan.tracks.robots[i], time);
        if (!pose || (pose.z > cut && !robot.gantry && !moving)) {
            return;
        }
        const nozzle = nozzles[i] && nozzles[i].at;
        const at = robot.gantry
            ? addGantry(scene, robot, Object.assign({}, pose, {z: data.ground}), nozzle, robotColour(i))
            : addArm(scene, robot, pose, nozzle, robotColour(i));
        const bar = nozzle && barAt(plan.rows.find(row => row.robot === i), time);
        const waits = Boolean(bar && bar.why);
        const colour = waits ? COLOURS.warning : robotColour(i);
        // A parked robot is often behind the building, where its name would seem to be on a wall.
        if (moving || (move && move.activity.job >= 0)) {
            scene.labels.push({at, text: waits ? `${robot.id} waits` : robot.id, colour, strong: true});
        }
    });
    plan.tracks.platforms.forEach(track => {
        const {pose, move} = trackAt(data, track, time);
        // It is as long as at the last position that it was taken to.
        const last = lastUpTo(track.starts, time);
        const used = track.moves.filter(({activity}, i) => activity.job >= 0 && i <= last).pop();
        if (move && used && pose.z <= cut) {
            const length = distance(...data.jobs[used.activity.job].platform);
            scene.slabs.push({
                rings: [rectangle([pose.x, pose.y], pose.heading, length, data.platformWidth)],
                foot: pose.z - 0.05, top: pose.z + 0.1, colour: COLOURS.platform, alpha: 1,
            });
        }
    });
}

/**
 * @param {Moment} moment
 * @param {number} job
 * @param {import('./types.js').Table} sectors The job's side of a contact.
 * @returns {number[]} The halves of the mask of zones that its arm is in.
 */
function zonesHeld({plan, nozzles}, job, sectors) {
    const {at, robot} = plan.data.jobs[job];
    const nozzle = nozzles[robot];
    if (!nozzle || nozzle.job !== job) {
        return [0, 0];
    }
    const turns = (bearing(at, nozzle.at) / (2 * Math.PI) + 1) % 1;
    const i = sectors.sector.indexOf(Math.floor(turns * plan.data.sectorCount));
    return i >= 0 && distance(at, nozzle.at) > sectors.inner[i] ? [sectors.low[i], sectors.high[i]]
        : [0, 0];
}

/**
 * Shared sectors are tinted. One that an arm closes to the other lights up in that arm's colour.
 * @param {Scene} scene
 * @param {Moment} moment
 */
export function addZones(scene, moment) {
    const {data, contacts} = moment.plan;
    const angle = 2 * Math.PI / data.sectorCount;
    const stands = job => data.jobs[job].setup <= moment.time && moment.time < data.jobs[job].done;
    for (const {jobs, sectors} of contacts.filter(contact => contact.jobs.every(stands))) {
        for (const side of [0, 1]) {
            const {at, level} = data.jobs[jobs[side]];
            const [low, high] = zonesHeld(moment, jobs[1 - side], sectors[1 - side]);
            const own = sectors[side];
            const z = data.levels[level].z + 0.02;
            for (let i = 0; i < own.sector.length && z <= moment.cut; i++) {
                const lit = (own.low[i] & low) !== 0 || (own.high[i] & high) !== 0;
                const ring = [[0, 'inner'], [0, 'outer'], [1, 'outer'], [1, 'inner'], [0, 'inner']].map(
                    ([edge, radius]) => offset(at, (own.sector[i] + edge) * angle, own[radius][i]));
                const colour = lit ? robotColour(data.jobs[jobs[1 - side]].robot) : COLOURS.zone;
                scene.slabs.push({rings: [ring], foot: z, top: z, colour, alpha: lit ? 0.5 : 0.22});
            }
        }
    }
}
