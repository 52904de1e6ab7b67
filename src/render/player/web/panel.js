// One plan's part of the page: its totals, its views, and what each machine is doing.

import {BAR, barAt} from './bars.js';
import {append, setText} from './dom.js';
import {nozzleAt} from './nozzle.js';
import {COLOURS, css, robotColour} from './palette.js';
import {sceneAt} from './scene.js';
import {View} from './view.js';

/** @typedef {import('./types.js').Plan} Plan */

/**
 * @typedef {Object} Settings
 * @property {string} shown "plan", "solid" or "both".
 * @property {number} cut
 * @property {number} measures 0 for metric, 1 for US.
 * @property {import('./types.js').Unit} unit
 */

/** @type {function(Plan, import('./types.js').Row, number, Settings['unit']): string[]} */
function statusOf(plan, row, time, unit) {
    const bar = barAt(row, time);
    if (!bar) {
        const left = row.choices.some(({start}) => start > time);
        return [row.name, left ? 'not in use' : 'has nothing left to do'];
    }
    const nozzle = row.robot >= 0 && nozzleAt(plan, row.robot, time);
    if (bar.why || !nozzle) {
        return bar.why ? [`${plan.data.robots[row.robot].id} waits`, bar.why] : [bar.what, ''];
    }
    const [x, y, z] = nozzle.at.map(metres => (metres * unit.perMetre).toFixed(2));
    return [bar.what, `layer ${nozzle.layer + 1}, nozzle at ${x}, ${y}, ${z} ${unit.name}`];
}

export class Panel {
    /**
     * @param {HTMLElement} parent
     * @param {Plan} plan
     * @param {import('./camera.js').Camera[]} cameras For the plan and for 3D.
     * @param {function(): void} changed
     */
    constructor(parent, plan, cameras, changed) {
        const {label, figures, machineRows} = plan.data;
        const element = append(parent, 'section', {className: 'panel'});
        element.setAttribute('aria-label', label || 'The site');
        append(element, 'h2', {textContent: label, hidden: !label});
        const list = append(element, 'dl', {className: 'figures'});
        this.plan = plan;
        this.figures = figures.map(([name]) => {
            const item = append(list, 'div');
            append(item, 'dt', {textContent: name});
            return append(item, 'dd');
        });
        const views = append(element, 'div', {className: 'views'});
        this.views = cameras.map(camera => new View(views, camera, changed));
        this.status = append(element, 'ul', {className: 'status'});
        const machines = plan.rows.slice(1, machineRows).filter(
            row => !row.bars.some(bar => bar.kind === BAR.stored));
        this.lines = machines.map(row => {
            const item = append(this.status, 'li');
            item.style.borderColor = css(row.robot >= 0 ? robotColour(row.robot) : COLOURS.crane);
            return {row, cells: [append(item, 'bdi'), append(item, 'small')]};
        });
    }

    /**
     * @param {number} time
     * @param {Settings} settings
     */
    paint(time, {shown, cut, measures, unit}) {
        const {plan} = this;
        this.figures.forEach((cell, i) => setText(cell, plan.data.figures[i][1 + measures]));
        for (const {row, cells} of this.lines) {
            statusOf(plan, row, time, unit).forEach((text, i) => setText(cells[i], text));
        }
        this.views[0].element.hidden = shown === 'solid';
        this.views[1].element.hidden = shown === 'plan';
        let scene = null;
        const sceneOf = () => (scene = scene || sceneAt(plan, time, cut));
        this.views.forEach(view => view.paint(sceneOf, [time, cut], unit));
    }
}
