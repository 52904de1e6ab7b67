// The checks that play_test.c runs in the browser. It gives each the values to expect.

import {all, ensure, enter, frame, near, one, pixelsChanged, pixelsOf, press, says, scrub, touch} from './driver.js';

/** @typedef {[number, number, number, number, number]} Sample A robot, a time, and x, y and z. */

const PLAN = '.view.plan canvas';
const SOLID = '.view.solid canvas';
const NAMES_WIDTH = 160;

/** @type {function(number[], number[]): number} */
const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));

/** @type {function(number, number=): Object} */
const sceneOf = (time, plan = 0) => window.player.sceneAt(window.player.plans[plan], time, Infinity);

/** @type {function(Sample[], number=): void} The arm as it is drawn ends where the trace says. */
function followsTrace(samples, plan = 0) {
    ensure(samples.length >= 100, 'too few samples');
    for (const [robot, time, ...at] of samples) {
        const nozzle = window.player.nozzleAt(window.player.plans[plan], robot, time);
        ensure(nozzle, `robot ${robot} does not print at ${time}`);
        near(gap(nozzle.at, at), 0, 0.002, `robot ${robot} at ${time}`);
        ensure(sceneOf(time, plan).rods.some(({to}) => gap(to, at) < 0.002), `no nozzle is drawn at ${time}`);
    }
}

/** @type {function(number, number): void} A row of the chart, at a time. */
function clickChart(row, time) {
    const {from, span} = window.player.gantt;
    const x = NAMES_WIDTH + (time - from) / span * (one('#bars').clientWidth - NAMES_WIDTH);
    const y = 32 + 20 * row + 10;
    touch('#bars', [['down', x, y], ['up', x, y]]);
}

/** @param {{samples: Sample[], wait: {robot: number, start: number, end: number}}} given */
export function twoArms({samples, wait}) {
    followsTrace(samples);
    for (const [, time] of samples.filter(([robot]) => robot === 0)) {
        const links = sceneOf(time).rods.filter(({width, colour}) => width === 0.17 && colour === 0x0072b2);
        near(links.length, 3, 0, 'links');
        links.forEach(({from, to}, i) => near(gap(from, to), [2.2, 2, 1.8][i], 0.01, `link ${i}`));
    }
    const [, time, x, y] = samples[0];
    scrub(time);
    says('.status li', `nozzle at ${x.toFixed(2)}, ${y.toFixed(2)}`);

    const middle = (wait.start + wait.end) / 2;
    const [own, other] = wait.robot ? ['R2', 'R1'] : ['R1', 'R2'];
    scrub(middle + 30);
    one('[data-span="300"]').click();
    frame();
    clickChart(1 + wait.robot, middle);
    says('#what', `${own} waits: shared zones`);
    says('#why', `Another arm is in the way: ${other} prints at`);
    near(window.player.clock.time, middle, 0.5, 'the time clicked');
    ensure(sceneOf(middle).labels.some(({text}) => text === `${own} waits`), 'no label for the wait');

    const sheer = moment => sceneOf(moment).slabs.filter(({alpha}) => alpha < 1);
    const lit = samples.filter(([, moment]) => sheer(moment).some(({colour}) => colour !== 0xcc79a7));
    ensure(lit.length > 0 && lit.length < samples.length, `zones are lit in ${lit.length} samples`);
    near(sheer(window.player.clock.length).length, 0, 0, 'zones when all is done');

    scrub(0);
    press('#chart', 'ArrowUp');
    for (let row = window.player.gantt.chosen.row; row <= wait.robot; row++) {
        press('#chart', 'ArrowDown');
    }
    press('#chart', 'w');
    says('#what', `${own} waits`);
    ensure(one('#why').textContent, 'W finds no cause');
}

/** @param {{samples: Sample[], lift: number[], layers: number[]}} given */
export function gantryAndCrane({samples, lift, layers}) {
    followsTrace(samples);
    for (const [, time, ...at] of samples) {
        const bridge = sceneOf(time).rods.find(({width}) => width === 0.3);
        const [from, to, nozzle] = [bridge.from, bridge.to, at].map(point => point.slice(0, 2));
        near(gap(from, nozzle) + gap(nozzle, to), gap(from, to), 0.001, 'the nozzle under the bridge');
    }
    // Layers are 10 mm high.
    layers.forEach((end, i) => near(sceneOf(end + 0.002).parts[0].top, 0.01 * (i + 1), 1e-6, `layer ${i}`));

    const [start, end] = lift;
    const prefab = time => sceneOf(time).parts.find(part => part.prefab).pose;
    const place = ({x, y, z}) => [x, y, z];
    near(gap(place(prefab(start)), [2, 2, 0]), 0, 0.002, 'the prefab as printed');
    near(gap(place(prefab(end)), [2, 0, 0.1]), 0, 0.002, 'the prefab on the wall');
    const flying = prefab(start + 0.6 * (end - start));
    ensure(flying.z > 0.5 && flying.y > 0 && flying.y < 2, 'the prefab does not fly');
    ensure(sceneOf(start + 0.6 * (end - start)).rods.some(
        ({to}) => gap(to.slice(0, 2), [flying.x, flying.y]) < 1e-6 && to[2] > flying.z), 'it hangs on no hook');

    for (const view of [PLAN, SOLID]) {
        scrub(layers[0] - 100);
        const bare = pixelsOf(view);
        scrub(end);
        ensure(pixelsChanged(bare, pixelsOf(view)) > 300, `${view} does not change`);
    }
    const before = pixelsOf(SOLID);
    press('.view.solid', 'ArrowLeft');
    ensure(pixelsChanged(before, pixelsOf(SOLID)) > 300, 'the keys do not turn the model');
    press('.view.solid', '0');
    near(pixelsChanged(before, pixelsOf(SOLID)), 0, 0, 'pixels changed after the reset');
    touch('.view.solid', [['down', 50, 50], ['move', 120, 60], ['up', 120, 60]]);
    ensure(pixelsChanged(before, pixelsOf(SOLID)) > 300, 'a drag does not turn the model');
}

/** @type {function(): void} Setup takes an hour, and the lift is after a week of curing. */
function playsByKeys() {
    const {clock, gantt} = window.player;
    enter('#speed', 60);
    scrub(0);
    press('#chart', ' ');
    says('#play', 'Pause');
    frame(0.25);
    frame(0.25);
    near(clock.time, 30, 1e-6, 'half a second at a minute a second');
    says('#now', 'Mon 5 Apr 2027 07:00:30');
    press('#chart', ' ');
    frame(0.25);
    press('#scrub', 'ArrowRight');
    near(clock.time, 90, 1e-6, 'a step on the slider');
    press('#scrub', 'n');
    near(clock.time, 3600, 0, 'the next activity');
    press('#scrub', 'p');
    near(clock.time, 0, 0, 'the previous activity');

    for (const skips of [true, false]) {
        scrub(86400);
        press('#chart', ' ');
        frame(0.5);
        press('#chart', ' ');
        ensure(skips ? clock.time > 7 * 86400 : clock.time === 86430, `skipping ${skips}: ${clock.time}`);
        press('#chart', 's');
    }
    for (let i = 0; i < 20; i++) {
        press('#chart', '+');
    }
    near(gantt.span, 60, 0, 'the closest zoom');
    ensure(!one('#playhead').hidden, 'zooming loses the playhead');
    press('#chart', '0');
    ensure(gantt.span >= clock.length, 'the chart does not show all');
}

/** @param {{name: string, samples: Sample[][], durations: string[]}} given */
export function sideBySide({name, samples, durations}) {
    const panels = all('.panel');
    const [left, right] = panels.map(panel => panel.getBoundingClientRect());
    ensure(panels.length === 2 && left.right <= right.left && left.top === right.top, 'not side by side');
    samples.forEach((own, plan) => followsTrace(own, plan));
    durations.forEach((duration, plan) => says(panels[plan], `Duration${duration}`));
    scrub(3700);
    says(panels[1], 'R2 prints at');
    ensure(!panels[0].textContent.includes('R2'), 'the first plan has one robot');

    ensure(document.title === name && one('h1').textContent === name, `the title is ${document.title}`);
    says(panels[0].querySelector('h2'), name);
    says(panels[0].querySelector('.status'), `R1 prints at ${name}`);
    clickChart(2, 3700);
    says('#what', `R1 prints at ${name}`);
    ensure(document.scripts.length === 3 && !one('img'), 'a name became markup');

    // 2 x 16 m and 2 m of bead, in 10 layers.
    says(panels[0], 'Bead0.211 mi');
    says(panels[0].querySelector('.status'), ' ft');
    enter('#measures', 0);
    says(panels[0], 'Bead0.34 km');

    for (const control of all('button, select, input, [tabindex]')) {
        const label = control.getAttribute('aria-label') || (control.closest('label, button') || {}).textContent;
        ensure(label, `${control.id} has no label`);
    }
    playsByKeys();
}

/** One wall on a narrow screen. */
export function phone() {
    const {gantt} = window.player;
    ensure(document.documentElement.scrollWidth <= window.innerWidth, 'the page scrolls sideways');
    ensure(one('.view.plan').hidden && one('.view.solid').clientWidth > 0.9 * window.innerWidth, 'two views');
    one('[data-shown="plan"]').click();
    frame();
    ensure(pixelsOf(PLAN).some(Boolean), 'the plan is blank');
    const {span} = gantt;
    touch('#bars', [['down', 200, 80], ['down', 250, 80, 2], ['move', 300, 80, 2], ['up', 300, 80, 2],
        ['up', 200, 80]]);
    near(gantt.span, span / 2, 1e-6, 'the span after a pinch to twice the width');
}
