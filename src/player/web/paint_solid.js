// A scene in 3D, by WebGL 2. Each chord of a bead is one box, cut off at the height printed so far.

import {fitCanvas} from './dom.js';
import {rolledSize} from './geometry.js';
import {channels} from './palette.js';
import {AMBIENT, DIRECT, FACES, QUAD, SUN, trianglesOf} from './triangles.js';

/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./camera.js').Lens} Lens */

const BEAD_CORNERS = `
    layout(location = 0) in vec3 corner;
    layout(location = 1) in vec3 facing;
    layout(location = 2) in vec4 chord;
    layout(location = 3) in vec2 heights;
    uniform mat4 view, place;
    uniform vec3 colour;
    uniform vec4 sizes; // half a bead's width, the top, a layer's height, how strongly layers show
    out vec4 tint;
    out vec2 layers;
    void main() {
        vec2 along = normalize(chord.zw - chord.xy + vec2(1e-7, 0));
        vec2 left = vec2(-along.y, along.x);
        vec2 at = mix(chord.xy, chord.zw, corner.x) +
            sizes.x * (along * (corner.x - 0.5) * 1.6 + left * (2.0 * corner.y - 1.0));
        float z = mix(heights.x, min(heights.y, sizes.y), corner.z);
        vec3 normal = mat3(place) * vec3(along * facing.x + left * facing.y, facing.z);
        float light = ${AMBIENT} + ${DIRECT} * dot(normal, vec3(${SUN}));
        light *= facing.z > 0.5 ? 1.1 : 0.9 + 0.14 * z / sizes.y;
        tint = vec4(colour * light, 1);
        layers = vec2(z / sizes.z, sizes.w * (1.0 - abs(facing.z)));
        gl_Position = heights.x < sizes.y - 1e-4 ? view * place * vec4(at, z, 1) : vec4(2, 2, 2, 1);
    }`;

const PLAIN_CORNERS = `
    layout(location = 0) in vec3 corner;
    layout(location = 1) in vec4 colour;
    uniform mat4 view;
    out vec4 tint;
    out vec2 layers;
    void main() {
        tint = colour;
        layers = vec2(0);
        gl_Position = view * vec4(corner, 1);
    }`;

const PIXELS = `
    precision highp float;
    in vec4 tint;
    in vec2 layers;
    out vec4 pixel;
    void main() {
        float groove = layers.y * pow(abs(2.0 * fract(layers.x) - 1.0), 3.0);
        pixel = vec4(tint.rgb * (1.0 - groove) * tint.a, tint.a);
    }`;

/** @type {function(WebGL2RenderingContext, string): WebGLProgram} */
function programOf(gl, corners) {
    const program = gl.createProgram();
    for (const [kind, source] of [[gl.VERTEX_SHADER, corners], [gl.FRAGMENT_SHADER, PIXELS]]) {
        const shader = gl.createShader(kind);
        gl.shaderSource(shader, `#version 300 es\n${source}`);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    return program;
}

/** @type {function(Lens, number, number): number[]} From about the centre to clip space. */
function viewMatrix({axes, scale, origin, depth}, width, height) {
    const scales = [2 * scale / width, 2 * scale / height, -1 / depth];
    return [0, 1, 2].flatMap(i => [...axes.map((axis, k) => axis[i] * scales[k]), 0])
        .concat(2 * origin[0] / width - 1, 1 - 2 * origin[1] / height, 0, 1);
}

/** @type {function(Scene['parts'][0], number[]): number[]} A prefab rolls about its middle. */
function placeMatrix({pose, prefab}, centre) {
    const [cos, sin] = [Math.cos(pose.heading), Math.sin(pose.heading)];
    const [flat, steep] = [Math.cos(pose.roll), Math.sin(pose.roll)];
    const up = [sin * steep, -cos * steep, flat];
    const half = prefab ? prefab.height / 2 : 0;
    const middle = [pose.x, pose.y, pose.z + (prefab ? rolledSize(prefab, pose.roll).height / 2 : 0)];
    return [cos, sin, 0, 0, -sin * flat, cos * flat, steep, 0, ...up, 0,
        ...middle.map((value, i) => value - half * up[i] - centre[i]), 1];
}

export class SolidPainter {
    /** @param {WebGL2RenderingContext} gl */
    constructor(gl) {
        this.gl = gl;
        this.beadProgram = programOf(gl, BEAD_CORNERS);
        this.plainProgram = programOf(gl, PLAIN_CORNERS);
        this.uniforms = Object.fromEntries(['view', 'place', 'colour', 'sizes'].map(
            name => [name, gl.getUniformLocation(this.beadProgram, name)]));
        this.buffers = new WeakMap();
        this.passing = gl.createBuffer();
        this.box = this.fill(gl.createBuffer(), FACES.flatMap((face, side) => QUAD.flatMap(i => [
            ...[0, 1, 2].map(axis => face[i] >> axis & 1),
            ...[0, 1, 2].map(axis => axis === side >> 1 ? side % 2 * 2 - 1 : 0),
        ])));
        this.beadLayout = gl.createVertexArray();
        this.plainLayout = gl.createVertexArray();
    }

    /** @type {function(WebGLBuffer, ArrayLike<number>): WebGLBuffer} */
    fill(buffer, numbers) {
        const {gl} = this;
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(numbers),
            buffer === this.passing ? gl.STREAM_DRAW : gl.STATIC_DRAW);
        return buffer;
    }

    /** @type {function(WebGLBuffer, number, number[], number): void} Two attributes from `first`. */
    feed(buffer, first, sizes, divisor) {
        const {gl} = this;
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        sizes.forEach((size, i) => {
            gl.enableVertexAttribArray(first + i);
            gl.vertexAttribPointer(first + i, size, gl.FLOAT, false, 4 * (sizes[0] + sizes[1]), 4 * i * sizes[0]);
            gl.vertexAttribDivisor(first + i, divisor);
        });
    }

    /** @type {function(Scene, Lens, number[]): void} */
    paintParts(scene, lens, view) {
        const {gl, uniforms, buffers} = this;
        const half = Math.max(scene.beadWidth, 1 / lens.scale) / 2;
        // Layers of under three pixels would only shimmer.
        const grooves = scene.layerHeight * lens.scale > 3 ? 0.2 : 0;
        gl.useProgram(this.beadProgram);
        gl.bindVertexArray(this.beadLayout);
        gl.uniformMatrix4fv(uniforms.view, false, view);
        gl.enable(gl.CULL_FACE);
        this.feed(this.box, 0, [3, 3], 0);
        for (const part of scene.parts.filter(({beads}) => beads.chords.length > 0)) {
            const {beads} = part;
            if (!buffers.has(beads)) {
                buffers.set(beads, this.fill(beads.passing ? this.passing : gl.createBuffer(), beads.chords));
            }
            this.feed(buffers.get(beads), 2, [4, 2], 1);
            gl.uniformMatrix4fv(uniforms.place, false, placeMatrix(part, lens.centre));
            gl.uniform3fv(uniforms.colour, channels(part.colour));
            gl.uniform4f(uniforms.sizes, half, part.top, scene.layerHeight, grooves);
            gl.drawArraysInstanced(gl.TRIANGLES, 0, FACES.length * QUAD.length, beads.chords.length / 6);
            if (beads.passing) {
                buffers.delete(beads);
            }
        }
        gl.disable(gl.CULL_FACE);
    }

    /** @type {function(Scene, Lens): void} */
    paint(scene, lens) {
        const {gl} = this;
        fitCanvas(gl.canvas);
        const view = viewMatrix(lens, gl.canvas.clientWidth, gl.canvas.clientHeight);
        gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
        gl.enable(gl.DEPTH_TEST);
        gl.depthMask(true);
        gl.disable(gl.BLEND);
        gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
        this.paintParts(scene, lens, view);

        const {solid, sheer} = trianglesOf(scene, lens);
        gl.useProgram(this.plainProgram);
        gl.bindVertexArray(this.plainLayout);
        gl.uniformMatrix4fv(gl.getUniformLocation(this.plainProgram, 'view'), false, view);
        this.feed(this.fill(this.passing, solid.concat(sheer)), 0, [3, 4], 0);
        gl.drawArrays(gl.TRIANGLES, 0, solid.length / 7);
        if (sheer.length > 0) {
            gl.enable(gl.BLEND);
            gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
            gl.depthMask(false);
            gl.drawArrays(gl.TRIANGLES, solid.length / 7, sheer.length / 7);
        }
    }
}
