// Builds the page from its data, and ties the controls to the clock.

import {BAR} from './bars.js';
import {Camera} from './camera.js';
import {Clock} from './clock.js';
import {append, byId, onKeys, setText} from './dom.js';
import {Gantt} from './gantt.js';
import {clamp} from './geometry.js';
import {nozzleAt} from './nozzle.js';
import {fillOf} from './paint_gantt.js';
import {COLOURS, blend, css, robotColour} from './palette.js';
import {Panel} from './panel.js';
import {preparePlan} from './plan.js';
import {sceneAt} from './scene.js';
import {DAY, dateWords, durationWords} from './words.js';

/** At the first speed, the machines' work takes no longer than this to watch, in seconds. */
const SHOW_SECONDS = 400;

/** A tab in the background gets no frames, and must not leap when it comes back. */
const LONGEST_FRAME = 0.5;

/** @type {{plans: import('./types.js').PlanData[], uses: import('./types.js').Use[],
 *     lengths: import('./types.js').Unit[], measures: number}} */
const page = JSON.parse(byId('data').textContent);
const plans = page.plans.map(data => preparePlan(data, page.uses));
const several = plans.length > 1;
const clock = new Clock(page.plans, repaintSoon);
let shown = several || window.innerWidth <= 760 ? 'solid' : 'both';
let frameAsked = false;
let lastFrame = null;

/** @returns {Panel[]} Plans of one site share their cameras. */
function addPanels() {
    const camerasOf = extent => [false, true].map(turns => new Camera(extent, turns));
    const outlineOf = ({data}) => JSON.stringify(data.elements.map(({id}) => id).sort());
    const shared = plans.every(plan => outlineOf(plan) === outlineOf(plans[0]) &&
        Math.hypot(...plan.extent[0].map((value, i) => value - plans[0].extent[0][i])) < 100) &&
        camerasOf(plans.flatMap(plan => plan.extent));
    const made = plans.map(
        plan => new Panel(byId('panels'), plan, shared || camerasOf(plan.extent), repaintSoon));
    const lines = several ? Math.max(...made.map(panel => panel.lines.length)) : 0;
    made.forEach(({status}) => Object.assign(status.style, {minHeight: `${lines * 1.35}em`}));
    byId('panels').classList.toggle('several', several);
    return made;
}

const panels = addPanels();
const gantt = new Gantt(plans, clock, repaintSoon);

function repaint() {
    const measures = Number(byId('measures').value);
    const settings = {shown, cut: Number(byId('cut').value), measures, unit: page.lengths[measures]};
    const {start} = page.plans[0];
    const now = page.plans.every(plan => plan.start === start) ? dateWords(start + clock.time)
        : `${durationWords(clock.time)} from the start`;
    setText(byId('now'), now);
    setText(byId('play'), clock.playing ? 'Pause' : 'Play');
    byId('scrub').value = clock.time;
    byId('scrub').setAttribute('aria-valuetext', now);
    for (const button of byId('shown').children) {
        button.setAttribute('aria-pressed', button.dataset.shown === shown);
    }
    panels.forEach(panel => panel.paint(clock.time, settings));
    gantt.paint();
}

function repaintSoon() {
    if (frameAsked) {
        return;
    }
    frameAsked = true;
    window.requestAnimationFrame(stamp => {
        if (clock.playing && lastFrame !== null) {
            clock.advance(Math.min((stamp - lastFrame) / 1000, LONGEST_FRAME));
        }
        repaint();
        lastFrame = clock.playing ? stamp : null;
        frameAsked = false;
        if (clock.playing) {
            repaintSoon();
        }
    });
}

/** @type {function(HTMLElement, string, string|CanvasPattern): HTMLElement} */
function addKey(list, name, fill) {
    const item = append(list, 'li');
    const pen = append(item, 'canvas', {width: 14, height: 8}).getContext('2d');
    pen.fillStyle = fill;
    pen.fillRect(0, 0, 14, 8);
    append(item, 'span', {textContent: name});
    return item;
}

function addLegends() {
    const bars = plans.flatMap(plan => plan.rows).flatMap(row => row.choices);
    const used = new Set(bars.filter(bar => bar.kind !== BAR.stored).map(bar => bar.use));
    page.uses.filter(use => used.has(use)).forEach(use => addKey(byId('uses'), use.name, fillOf(use)));
    addKey(byId('uses'), 'sets the finish', css(COLOURS.ink)).className = 'line';
    const keys = [
        ['being printed', blend(robotColour(0), COLOURS.paper, 0.5), true],
        ['curing', COLOURS.curing, true],
        ['cured', COLOURS.cured, true],
        ['installed prefab', COLOURS.installed, page.plans.some(plan => plan.elements.some(one => one.prefab))],
        ['shared zone, lit where an arm closes it', blend(COLOURS.zone, COLOURS.paper, 0.6),
            page.plans.some(plan => plan.contacts.length)],
    ];
    keys.filter(([, , occurs]) => occurs).forEach(([name, colour]) => addKey(byId('states'), name, css(colour)));
    for (const {verdict} of page.plans.filter(plan => plan.verdict)) {
        append(byId('verdicts'), 'p', {textContent: verdict});
    }
}

function addLevels() {
    const names = new Map();
    for (const {id, z} of page.plans.flatMap(plan => plan.levels).sort((a, b) => a.z - b.z)) {
        names.set(z, (names.get(z) || new Set()).add(id));
    }
    for (const [z, ids] of [...names].slice(0, -1)) {
        append(byId('cut'), 'option', {value: z + 0.15, textContent: `Up to ${[...ids].join(', ')}`});
    }
    byId('cut').hidden = names.size < 2;
}

/** @param {number} index */
function setSpeed(index) {
    const speed = byId('speed');
    speed.selectedIndex = clamp(index, 0, speed.length - 1);
    clock.speed = Number(speed.value);
}

function listen() {
    const on = (id, type, action) => byId(id).addEventListener(type, action);
    on('play', 'click', () => clock.play(!clock.playing));
    on('next', 'click', () => clock.step(1));
    on('previous', 'click', () => clock.step(-1));
    on('scrub', 'input', ({target}) => clock.seek(Number(target.value)));
    on('speed', 'change', ({target}) => setSpeed(target.selectedIndex));
    on('skip', 'change', ({target}) => Object.assign(clock, {skips: target.checked}));
    on('cut', 'change', repaintSoon);
    on('measures', 'change', repaintSoon);
    on('ask-help', 'click', () => byId('help').showModal());
    on('spans', 'click', ({target}) => gantt.show(Number(target.dataset.span || gantt.span), clock.time, 0.3));
    on('shown', 'click', ({target}) => {
        shown = target.dataset.shown || shown;
        repaintSoon();
    });
    const forward = seconds => () => clock.seek(clock.time + seconds());
    onKeys(byId('scrub'), {
        ArrowLeft: forward(() => -clock.speed),
        ArrowRight: forward(() => clock.speed),
        PageDown: forward(() => -DAY),
        PageUp: forward(() => DAY),
    });
    // Space and letters already mean something to some controls.
    const unless = (controls, action) => ({target}) => !target.closest(controls) && action();
    onKeys(document.documentElement, {
        ' ': unless('button, select, dialog, [type=checkbox]', () => clock.play(!clock.playing)),
        'n': unless('select, dialog', () => clock.step(1)),
        'p': unless('select, dialog', () => clock.step(-1)),
        's': unless('select, dialog', () => byId('skip').click()),
        '[': () => setSpeed(byId('speed').selectedIndex - 1),
        ']': () => setSpeed(byId('speed').selectedIndex + 1),
    });
}

function begin() {
    const work = clock.edges.reduce((sum, edge, i) => sum + (i % 2 ? (clock.edges[i + 1] || edge) - edge : 0), 0);
    const quick = [...byId('speed').options].findIndex(({value}) => work / Number(value) <= SHOW_SECONDS);
    setSpeed(quick < 0 ? Infinity : quick);
    byId('measures').value = page.measures;
    byId('scrub').max = clock.length;
    clock.skips = byId('skip').checked;
    addLegends();
    addLevels();
    listen();
    // It opens on the finished building, unless the address names a moment.
    const seekAsked = () => {
        const [, seconds] = /^#t=(\d+\.?\d*)$/.exec(window.location.hash) || [];
        clock.seek(seconds ? Number(seconds) : clock.length);
    };
    window.addEventListener('hashchange', seekAsked);
    seekAsked();
    repaint();
}

begin();

// For the tests, and for the browser's console.
window.player = {plans, clock, gantt, panels, repaint, nozzleAt, sceneAt};
