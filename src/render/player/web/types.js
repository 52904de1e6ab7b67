// The types that the modules share. Lengths are metres, and times seconds from the plan's start.
// An index that does not apply is -1.

/** @typedef {[number, number]} Point */
/** @typedef {[number, number, number]} Place */
/** @typedef {{x: number, y: number, z: number, heading: number, roll: number}} Pose z: underside */
/** @typedef {{count: number, columns: Object<string, [number, string]>}} Packed */
/** @typedef {Object<string, Float64Array>} Table */
/** @typedef {{key: string, name: string, colour: number, hatch: number, ink: number}} Use */
/** @typedef {{name: string, perMetre: number}} Unit */

/**
 * @typedef {Object} Activity Any but a task.
 * @property {string} kind
 * @property {number} start
 * @property {number} end
 * @property {number} robot
 * @property {number} crane
 * @property {number} job
 * @property {number} element
 * @property {number} platform
 * @property {boolean} [toHandling]
 * @property {Point[]} [route] A drive's way, or a lift's two ends.
 */

/**
 * @typedef {Object} Robot
 * @property {string} id
 * @property {number} reach
 * @property {number} height
 * @property {number} width
 * @property {?Point[][]} postures Of an arm of links, from folded to stretched along the x axis.
 * @property {?{length: number, span: number, direction: number}} gantry
 */

/**
 * @typedef {Object} Prefab
 * @property {number} length
 * @property {number} width
 * @property {number} height
 * @property {number} on The level that carries it.
 * @property {Pose} printed
 * @property {Pose} installed
 */

/**
 * @typedef {Object} PlanData What src/render/player/data.h writes.
 * @property {string} label
 * @property {string} verdict
 * @property {number} start Seconds since 1970 on the site's clock.
 * @property {number} makespan
 * @property {[string, string, string][]} figures A name, and its value in metric and US units.
 * @property {number} ground
 * @property {number} beadWidth
 * @property {number} layerHeight
 * @property {number} platformWidth
 * @property {number} sectorCount
 * @property {{id: string, z: number, carried: boolean, deck: Point[][]}[]} levels
 * @property {{id: string, cured: number, prefab: ?Prefab}[]} elements
 * @property {{outline: Point[], top: number}[]} existing
 * @property {Point[][]} noGos
 * @property {Point[]} handling Empty if the area has no place.
 * @property {{element: number, job: number}[]} pieces
 * @property {Packed} strokes piece, first and end layer, and its number of points.
 * @property {Packed} points x and y.
 * @property {Robot[]} robots
 * @property {{id: string, mast: ?Point, hook: number}[]} cranes
 * @property {{id: string, at: Point, level: number, robot: number, setup: number, done: number,
 *     platform: ?Point[]}[]} jobs
 * @property {{marks: Packed, runs: Packed, layers: Packed}[]} ways One for each job.
 * @property {Activity[]} activities By start.
 * @property {{jobs: number[], sectors: Packed[]}[]} contacts
 * @property {{name: string, leads: boolean, robot: number, bars: Packed}[]} rows
 * @property {number} machineRows The chain's row and those of the machines come first.
 * @property {string[]} phrases
 * @property {[number, number][]} shifts
 */

/** @typedef {{marks: Table, runs: Table, layers: Table}} Way */
/** @typedef {{at: Place, job: number, layer: number, run: number, mark: number}} Nozzle */

/**
 * @typedef {Object} Move
 * @property {Activity} activity
 * @property {?Pose} from Null where the thing is not on the site.
 * @property {?Pose} to
 * @property {number} height Of the thing.
 * @property {number} over The z of its underside while a crane carries it across.
 */

/** @typedef {{first: ?Pose, starts: number[], moves: Move[]}} Track */
/** @typedef {{kind: number, use: Use, start: number, end: number, what: string, why: string}} Bar */

/**
 * @typedef {Object} Row
 * @property {string} name
 * @property {boolean} leads
 * @property {number} robot
 * @property {PlanData} data
 * @property {Bar[]} bars In the order of drawing.
 * @property {Bar[]} choices Those that can be chosen, by start.
 */

/**
 * @typedef {Object} Beads
 * @property {Float32Array} chords Six numbers each: x and y of both ends, the foot and the top.
 * @property {number} height
 * @property {boolean} [passing] It is drawn only once.
 */

/**
 * @typedef {Object} Plan The data, made ready for any moment.
 * @property {PlanData} data
 * @property {Way[]} ways
 * @property {{element: number, job: number, beads: Beads, pose: Pose}[]} pieces
 * @property {{jobs: number[], sectors: Table[]}[]} contacts
 * @property {Activity[][]} prints For each robot.
 * @property {{robots: Track[], prefabs: Track[], platforms: Track[], lifts: Move[][]}} tracks
 * @property {Row[]} rows
 * @property {Place[]} extent Points that a view must hold.
 * @property {{min: number[], max: number[]}} bounds Of those.
 */

/**
 * @typedef {Object} Scene What stands at one moment. Colours are 0xRRGGBB.
 * @property {{beads: Beads, pose: Pose, top: number, colour: number, prefab: ?Prefab}[]} parts
 * @property {{rings: Point[][], foot: number, top: number, colour: number, alpha: number}[]} slabs
 * @property {{from: Place, to: Place, width: number, colour: number}[]} rods
 * @property {{at: Place, text: string, colour: number, strong: boolean}[]} labels
 * @property {number} beadWidth
 * @property {number} layerHeight
 */

/** @typedef {{plan: Plan, time: number, cut: number, nozzles: (?Nozzle)[]}} Moment */

export {};
