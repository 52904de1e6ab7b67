// Where the chart's axis is marked, from seconds to years.

import {DAY, HOUR, MINUTE, dateParts, durationWords} from './words.js';

const STEPS = [
    ...[1, 5, 15, 30].flatMap(count => [count, count * MINUTE]),
    ...[1, 3, 6, 12].map(count => count * HOUR),
    ...[1, 2, 7, 14, 28, 91, 364, 3640].map(count => count * DAY),
].sort((a, b) => a - b);

/** 5 January 1970, so that weeks are marked on Mondays. */
const MONDAY = 4 * DAY;

/** @type {function(number, number): string[]} A tick's label, and its day or month. */
function dateLabels(date, step) {
    const {weekday, day, month, year, clock, seconds} = dateParts(date);
    if (step >= 7 * DAY) {
        return [`${day} ${month}`, year];
    }
    return step >= DAY ? [`${weekday} ${day}`, `${month} ${year}`]
        : [step < MINUTE ? seconds : clock, `${weekday} ${day} ${month}`];
}

/** @type {function(number, number): string[]} The same in time elapsed. */
function elapsedLabels(time, step) {
    return step >= DAY ? [time ? durationWords(time) : '0', 'since the start']
        : [`+${dateLabels(time, step)[0]}`, `day ${Math.floor(time / DAY) + 1}`];
}

/**
 * @param {?number} start The date at which time is nought; null to show the time elapsed.
 * @param {number} from
 * @param {number} to
 * @param {number} most
 * @returns {{time: number, label: string, context: string}[]} `context` only where it changes.
 */
export function ticksOf(start, from, to, most) {
    const step = STEPS.find(one => (to - from) / one <= most) || STEPS[STEPS.length - 1];
    const shift = start === null ? 0 : start - MONDAY;
    const ticks = [];
    let last = '';
    for (let time = Math.ceil((from + shift) / step) * step - shift; time <= to; time += step) {
        const [label, context] = start === null ? elapsedLabels(time, step) : dateLabels(start + time, step);
        ticks.push({time, label, context: context === last ? '' : context});
        last = context;
    }
    return ticks;
}
