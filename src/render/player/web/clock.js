// The moment shown, and how it moves on. Plans side by side share the time since their starts.

import {clamp} from './geometry.js';
import {lastUpTo} from './packed.js';

/** Real seconds in which a wait passes, if waits are skipped. A jump would lose the viewer. */
const SKIP_SECONDS = 0.4;

export class Clock {
    /**
     * @param {import('./types.js').PlanData[]} plans
     * @param {function(): void} changed
     */
    constructor(plans, changed) {
        const activities = plans.flatMap(plan => plan.activities).sort((a, b) => a.start - b.start);
        this.changed = changed;
        this.length = Math.max(...plans.map(plan => plan.makespan));
        this.time = 0;
        this.speed = 1;
        this.playing = false;
        this.skips = true;
        this.starts = activities.map(activity => activity.start);
        /** Machines rest from each even one of these to the next, and work from each odd one. */
        this.edges = [0];
        for (const {start, end} of activities) {
            const last = this.edges.length - 1;
            if (last === 0 || start > this.edges[last]) {
                this.edges.push(start, end);
            } else {
                this.edges[last] = Math.max(this.edges[last], end);
            }
        }
        this.edges.push(this.length);
    }

    /** @param {number} time */
    seek(time) {
        this.time = clamp(time, 0, this.length);
        this.changed();
    }

    /** @param {boolean} playing */
    play(playing) {
        this.playing = playing;
        this.seek(playing && this.time >= this.length ? 0 : this.time);
    }

    /** @param {number} direction 1 for the next start of an activity, -1 for the one before. */
    step(direction) {
        const index = direction > 0 ? lastUpTo(this.starts, this.time) + 1
            : lastUpTo(this.starts, this.time - 1e-4);
        this.seek(index in this.starts ? this.starts[index] : direction * Infinity);
    }

    /** @param {number} seconds Of real time. */
    advance(seconds) {
        let {time} = this;
        for (let left = seconds; left > 0 && time < this.length;) {
            const edge = lastUpTo(this.edges, time);
            const end = this.edges[edge + 1];
            const hurry = this.skips && edge % 2 === 0 ? (end - this.edges[edge]) / SKIP_SECONDS : 0;
            const speed = Math.max(this.speed, hurry);
            const needed = (end - time) / speed;
            time = needed <= left ? end : time + left * speed;
            left -= needed;
        }
        this.playing = this.playing && time < this.length;
        this.seek(time);
    }
}
