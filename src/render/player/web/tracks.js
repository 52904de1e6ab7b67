// How robots, prefabs and platforms get from place to place.

import {bearing, between, boundsOf, clamp, distance, offset, shortTurn} from './geometry.js';
import {lastUpTo} from './packed.js';

/** @typedef {import('./types.js').PlanData} PlanData */
/** @typedef {import('./types.js').Activity} Activity */
/** @typedef {import('./types.js').Pose} Pose */
/** @typedef {import('./types.js').Move} Move */
/** @typedef {import('./types.js').Track} Track */

/** The shares of a lift's time by which each part of it is over. The schedule gives only the sum. */
export const LIFT = {fetch: 0.2, rig: 0.35, hoist: 0.5, carry: 0.75, lower: 0.9};

const HEADROOM = 0.8;
const RACK_PITCH = 0.55;

/** @type {function(number[], number, number=): Pose} */
export const poseOf = ([x, y], z, heading = 0) => ({x, y, z, heading, roll: 0});

/** @type {function(number, number, number): number} The share of the way from one to the other. */
export const phase = (value, from, to) => clamp((value - from) / (to - from), 0, 1);

/**
 * @param {?import('./types.js').Point} mast Null for a mobile crane, whose load goes straight.
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} share
 * @returns {import('./types.js').Point}
 */
export function swing(mast, from, to, share) {
    if (!mast) {
        return [between(from[0], to[0], share), between(from[1], to[1], share)];
    }
    const start = bearing(mast, from);
    return offset(mast, start + share * shortTurn(bearing(mast, to) - start),
        between(distance(mast, from), distance(mast, to), share));
}

/**
 * @param {PlanData} data
 * @param {Move} move
 * @param {number} share Of the lift's time.
 * @returns {Pose} The load's.
 */
export function flownPose(data, move, share) {
    const from = move.from || Object.assign({}, move.to, {z: move.over});
    const to = move.to || Object.assign({}, move.from, {z: move.over});
    const across = phase(share, LIFT.hoist, LIFT.carry);
    const [x, y] =
        swing(data.cranes[move.activity.crane].mast, [from.x, from.y], [to.x, to.y], across);
    const z = share < LIFT.carry
        ? between(from.z, move.over, phase(share, LIFT.rig, LIFT.hoist))
        : between(move.over, to.z, phase(share, LIFT.carry, LIFT.lower));
    const heading = from.heading + across * shortTurn(to.heading - from.heading);
    return {x, y, z, heading, roll: between(from.roll, to.roll, across)};
}

/** @type {function(Move, number): Pose} */
function drivenPose({activity, from, to}, share) {
    const route = activity.route || [[from.x, from.y], [to.x, to.y]];
    const legs = route.slice(1).map((point, i) => distance(route[i], point));
    let rest = share * legs.reduce((sum, leg) => sum + leg, 0);
    for (let i = 0; i < legs.length; rest -= legs[i++]) {
        if (rest < legs[i]) {
            const heading = bearing(route[i], route[i + 1]);
            return poseOf(offset(route[i], heading, rest), between(from.z, to.z, share), heading);
        }
    }
    return to;
}

/**
 * @param {PlanData} data
 * @param {Track} track
 * @param {number} time
 * @returns {{pose: ?Pose, move: ?Move, moving: boolean}} `move` is the last one begun.
 */
export function trackAt(data, track, time) {
    const move = track.moves[lastUpTo(track.starts, time)] || null;
    if (!move || time >= move.activity.end) {
        return {pose: move ? move.to : track.first, move, moving: false};
    }
    const share = phase(time, move.activity.start, move.activity.end);
    let pose = move.from || move.to;
    if (move.activity.crane >= 0) {
        pose = flownPose(data, move, share);
    } else if (move.from && move.to) {
        pose = drivenPose(move, share);
    }
    return {pose, move, moving: true};
}

/**
 * The schedule parks all that a tower crane sets down at its mast, so they are shown in a row there.
 * @type {function(PlanData, Activity, import('./types.js').Point): Pose}
 */
function parkedPose(data, {crane, robot, platform}, at) {
    const mast = crane >= 0 && data.cranes[crane].mast;
    if (!mast || distance(mast, at) > 0.01) {
        return poseOf(at, data.ground);
    }
    const along = robot >= 0 ? (robot + 1) * (data.robots[robot].width + 1.2)
        : -(platform + 1) * (data.platformWidth + 0.3);
    return poseOf(offset(at, 0, along), data.ground, robot >= 0 ? 0 : Math.PI / 2);
}

/** @type {function(PlanData, Activity): Pose} */
function robotTarget(data, activity) {
    const {job, route} = activity;
    return job >= 0 ? poseOf(data.jobs[job].at, data.levels[data.jobs[job].level].z)
        : parkedPose(data, activity, route[route.length - 1]);
}

/** @type {function(PlanData, Activity): Pose} */
function platformTarget(data, activity) {
    const {job, route} = activity;
    if (job < 0) {
        return parkedPose(data, activity, route[1]);
    }
    const {platform, level} = data.jobs[job];
    return poseOf(route[1], data.levels[level].z, bearing(platform[0], platform[1]));
}

/**
 * The schedule counts only the area in use, so prefabs are shown side by side in the first free bay.
 * @param {PlanData} data
 * @returns {function(Activity): ?Pose} Where a prefab's lift ends. It takes the lifts in order.
 */
function prefabTargets(data) {
    const bays = [];
    const longest = data.elements.reduce((most, {prefab}) => Math.max(most, prefab ? prefab.length : 0), 1);
    return ({element, toHandling}) => {
        if (!toHandling) {
            delete bays[bays.indexOf(element)];
            return data.elements[element].prefab.installed;
        }
        if (data.handling.length === 0) {
            return null;
        }
        const free = bays.findIndex(held => held === undefined);
        const bay = free < 0 ? bays.length : free;
        bays[bay] = element;
        const {min, max} = boundsOf(data.handling);
        const rows = Math.max(1, Math.floor((max[1] - min[1]) / RACK_PITCH));
        const racks = Math.max(1, Math.floor((max[0] - min[0]) / longest));
        return poseOf([
            between(min[0], max[0], (Math.floor(bay / rows) % racks + 0.5) / racks),
            between(min[1], max[1], (bay % rows + 0.5) / rows),
        ], data.ground);
    };
}

/**
 * @param {PlanData} data
 * @param {number[]} tops The z of each job's last layer.
 * @returns {import('./types.js').Plan['tracks']}
 */
export function tracksOf(data, tops) {
    const trackFrom = first => ({first, starts: [], moves: []});
    const robots = data.robots.map(() => trackFrom(null));
    const prefabs = data.elements.map(({prefab}) => trackFrom(prefab && prefab.printed));
    const platforms = [];
    const lifts = data.cranes.map(() => []);
    const prefabTarget = prefabTargets(data);
    let built = data.ground;

    const add = (track, activity, to, height) => {
        if (track.moves.length === 0 && !track.first && activity.route) {
            track.first = parkedPose(data, activity, activity.route[0]);
        }
        const from = track.moves.length ? track.moves[track.moves.length - 1].to : track.first;
        const over = Math.max(built, from ? from.z : built, to ? to.z : built) + HEADROOM;
        const move = {activity, from, to, height, over};
        track.starts.push(activity.start);
        track.moves.push(move);
        if (activity.crane >= 0) {
            lifts[activity.crane].push(move);
        }
    };
    for (const activity of data.activities) {
        const {kind, robot, element, platform, job, route} = activity;
        if (kind === 'lift-prefab') {
            add(prefabs[element], activity, prefabTarget(activity), data.elements[element].prefab.height);
        } else if (kind === 'lift-platform') {
            platforms[platform] = platforms[platform] || trackFrom(null);
            add(platforms[platform], activity, platformTarget(data, activity), 0.1);
        } else if (kind === 'print') {
            built = Math.max(built, tops[job]);
        } else if (kind !== 'clean' && kind !== 'restart') {
            const to = job >= 0 || route ? robotTarget(data, activity) : null;
            add(robots[robot], activity, to, data.robots[robot].height);
        }
    }
    // A gantry is dismantled over several working periods, and stands until the last.
    for (const {moves} of robots.filter((_, i) => data.robots[i].gantry)) {
        moves.slice(0, -1).forEach((move, i) => {
            move.to = move.to || move.from;
            moves[i + 1].from = move.to;
        });
    }
    return {robots, prefabs, platforms, lifts};
}
