// The Gantt chart's controls: zooming, scrubbing, and choosing a bar to hear about it.

import {BAR, barAt, isHoldUp} from './bars.js';
import {blankPen, byId, onKeys, setText} from './dom.js';
import {clamp} from './geometry.js';
import {onGestures} from './gestures.js';
import {AXIS_HEIGHT, paintGantt} from './paint_gantt.js';
import {MINUTE, dateWords, durationWords} from './words.js';

/** @typedef {import('./types.js').Row} Row */
/** @typedef {import('./types.js').Bar} Bar */

const TAP_SLACK = 8;

/**
 * @param {import('./types.js').Plan[]} plans
 * @returns {Row[]} With several plans, the machines of all come first, to be seen together.
 */
function chartRows(plans) {
    if (plans.length === 1) {
        return plans[0].rows;
    }
    const heading = (data, name) => ({name, leads: true, robot: -1, data, bars: [], choices: []});
    return [
        ...plans.flatMap(({data, rows}) => [heading(data, data.label), ...rows.slice(0, data.machineRows)]),
        ...plans.flatMap(({data, rows}) =>
            [heading(data, `${data.label}: levels and positions`), ...rows.slice(data.machineRows)]),
    ];
}

/** @type {function(Row, ?Bar): void} */
function tell(row, bar) {
    const {label, start} = row.data;
    const critical = bar && row.bars.some(
        one => one.kind === BAR.critical && one.start < bar.end && one.end > bar.start);
    setText(byId('what'), bar ? bar.what : row.name);
    setText(byId('why'), bar ? bar.why : '');
    setText(byId('when'), bar ? [
        [durationWords(bar.end - bar.start), critical && 'sets the finish', label].filter(Boolean).join(' · '),
        `from ${dateWords(start + bar.start)}`,
        `to ${dateWords(start + bar.end)}`,
    ].join('\n') : '');
}

export class Gantt {
    /**
     * @param {import('./types.js').Plan[]} plans
     * @param {import('./clock.js').Clock} clock
     * @param {function(): void} changed
     */
    constructor(plans, clock, changed) {
        this.rows = chartRows(plans);
        this.clock = clock;
        this.changed = changed;
        this.element = byId('chart');
        this.canvas = byId('bars');
        this.whole = Math.max(clock.length, MINUTE) * 1.01;
        this.from = 0;
        this.span = this.whole;
        this.chosen = {row: -1, bar: null};
        this.rowHeight = window.matchMedia('(pointer: coarse)').matches ? 26 : 20;
        this.followed = 0;
        this.stale = true;
        byId('chart-length').style.height = `${AXIS_HEIGHT + this.rows.length * this.rowHeight}px`;
        this.element.addEventListener('scroll', () => this.spoil());
        new ResizeObserver(() => this.spoil()).observe(this.element);
        this.listenToPointers();
        this.listenToKeys();
    }

    spoil() {
        this.stale = true;
        this.changed();
    }

    /** @returns {import('./paint_gantt.js').Frame & {timeOf: function(number): number}} */
    frame() {
        const {from, span, rowHeight} = this;
        const {clientWidth: width, clientHeight: height, scrollTop: scroll} = this.element;
        const left = width < 600 ? 96 : 160;
        const xOf = time => left + (time - from) / span * (width - left);
        const timeOf = x => from + (x - left) / (width - left) * span;
        return {width, height, left, rowHeight, scroll, from, span, xOf, timeOf};
    }

    /**
     * @param {number} span
     * @param {number} time
     * @param {number} share How far across the chart that time is to be.
     */
    show(span, time, share) {
        this.span = clamp(span, MINUTE, this.whole);
        this.from = clamp(time - share * this.span, 0, this.whole - this.span);
        this.spoil();
    }

    /** @type {function(number, number): void} About a time, which is brought in if it is not seen. */
    zoom(factor, time) {
        const share = (time - this.from) / this.span;
        this.show(this.span / factor, time, share >= 0 && share <= 1 ? share : 0.5);
    }

    /** @type {function(number, ?Bar, number): void} */
    choose(row, bar, time) {
        const {element, rowHeight} = this;
        this.chosen = {row, bar};
        tell(this.rows[row], bar);
        element.scrollTop = clamp(element.scrollTop,
            (row + 1) * rowHeight + AXIS_HEIGHT - element.clientHeight, row * rowHeight);
        this.clock.seek(time);
        this.spoil();
    }

    /** @param {number[]} point */
    tap([x, y]) {
        const frame = this.frame();
        const time = frame.timeOf(x);
        const row = Math.floor((y - AXIS_HEIGHT + frame.scroll) / this.rowHeight);
        if (x < frame.left) {
            return;
        }
        if (y < AXIS_HEIGHT || row >= this.rows.length) {
            this.clock.seek(time);
            return;
        }
        const bar = barAt(this.rows[row], time, frame.timeOf(x + TAP_SLACK) - time);
        this.clock.play(false);
        this.choose(row, bar, bar && (time < bar.start || time >= bar.end) ? bar.start : time);
    }

    listenToPointers() {
        onGestures(this.canvas, {
            tap: point => this.tap(point),
            drag: ([right], {start, at, both}) => {
                const {timeOf, left} = this.frame();
                if (start[1] < AXIS_HEIGHT && !both) {
                    this.clock.seek(clamp(timeOf(at[0]), this.from, this.from + this.span));
                } else {
                    this.show(this.span, timeOf(left - right), 0);
                }
            },
            zoom: (factor, [x]) => this.zoom(factor, this.frame().timeOf(x)),
            wheelZooms: (event, [, y]) => event.ctrlKey || event.metaKey || y < AXIS_HEIGHT,
        });
    }

    /** @type {function(number, function(Bar): boolean): void} To the row's next such bar. */
    step(direction, wanted) {
        const row = Math.max(this.chosen.row, 0);
        const {choices} = this.rows[row];
        const {time} = this.clock;
        const {bar} = this.chosen;
        const own = bar && bar.start <= time && time <= bar.end ? choices.indexOf(bar) : -1;
        const lies = (one, i) => direction * (own >= 0 ? i - own : one.start - time) >= (own >= 0 ? 1 : 0);
        const ahead = choices.filter((one, i) => lies(one, i) && wanted(one));
        const next = ahead[direction > 0 ? 0 : ahead.length - 1];
        if (next) {
            this.choose(row, next, next.start);
        }
    }

    listenToKeys() {
        const climb = rows => () => {
            const row = clamp(this.chosen.row + rows, 0, this.rows.length - 1);
            this.choose(row, barAt(this.rows[row], this.clock.time), this.clock.time);
        };
        const magnify = factor => () => this.zoom(factor, this.clock.time);
        onKeys(this.element, {
            'ArrowUp': climb(-1),
            'ArrowDown': climb(1),
            'ArrowLeft': () => this.step(-1, () => true),
            'ArrowRight': () => this.step(1, () => true),
            'w': event => this.step(event.shiftKey ? -1 : 1, isHoldUp),
            '+': magnify(2),
            '=': magnify(2),
            '-': magnify(0.5),
            '0': magnify(0),
        });
    }

    /** The bars are painted again only if they have moved. The chart turns its page with the time. */
    paint() {
        const {time} = this.clock;
        if (time !== this.followed && (time < this.from || time > this.from + this.span)) {
            this.show(this.span, time, 0.1);
        }
        this.followed = time;
        const frame = this.frame();
        if (this.stale) {
            byId('chart-window').style.height = `${frame.height}px`;
            paintGantt(blankPen(this.canvas), frame, this.rows, this.chosen);
            this.stale = false;
        }
        const x = frame.xOf(time);
        byId('playhead').hidden = x < frame.left || x > frame.width;
        byId('playhead').style.left = `${x}px`;
    }
}
