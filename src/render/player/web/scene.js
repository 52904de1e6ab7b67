// What stands on the site at one moment. The plan and the 3D view both paint this.

import {nozzleAt} from './nozzle.js';
import {addCranes} from './scene_cranes.js';
import {addRobots, addZones} from './scene_robots.js';
import {addGround, addParts} from './scene_site.js';

/**
 * @param {import('./types.js').Plan} plan
 * @param {number} time
 * @param {number} cut What stands on a level above this z is left out.
 * @returns {import('./types.js').Scene}
 */
export function sceneAt(plan, time, cut) {
    const {robots, beadWidth, layerHeight} = plan.data;
    const scene = {parts: [], slabs: [], rods: [], labels: [], beadWidth, layerHeight};
    const moment = {plan, time, cut, nozzles: robots.map((_, robot) => nozzleAt(plan, robot, time))};
    for (const add of [addGround, addParts, addZones, addRobots, addCranes]) {
        add(scene, moment);
    }
    return scene;
}
