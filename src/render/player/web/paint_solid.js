// A scene in 3D, by WebGL 2. Each chord of a bead is one box, cut off at the height printed so far.

import {fitCanvas} from './dom.js';
import {rolledSize} from './geometry.js';
import {channels} from './palette.js';
import {AMBIENT, DIRECT, FACES, QUAD, SUN, trianglesOf} from './triangles.js';

/** @typedef {import('./types.js').Scene} Scene */
/** @typedef {import('./camera.js').Lens} Lens */

/** Chords to a row of their texture. Instances would be simpler, but crawl where there is no GPU. */
const ROW = 256;

const BEAD_CORNERS = `
    const int BOX[36] = int[](${FACES.flatMap(face => QUAD.map(i => face[i]))});
    uniform highp sampler2D chords;
    uniform mat4 view, place;
    uniform vec3 colour;
    uniform vec4 sizes; // half a bead's width, the top, a layer's height, how strongly layers show
    out vec4 tint;
    out vec2 layers;
    void main() {
        int index = gl_VertexID / 36, bits = BOX[gl_VertexID % 36], face = gl_VertexID % 36 / 6;
        ivec2 cell = ivec2(index % ${ROW} * 2, index / ${ROW});
        vec3 first = texelFetch(chords, cell, 0).xyz, second = texelFetch(chords, cell + ivec2(1, 0), 0).xyz;
        vec4 chord = vec4(first, second.x);
        vec2 heights = second.yz;
        vec3 corner = vec3(bits & 1, bits >> 1 & 1, bits >> 2);
        vec3 facing = vec3(face / 2 == 0, face / 2 == 1, face / 2 == 2) * float(face % 2 * 2 - 1);
        vec2 along = normalize(chord.zw - chord.xy + vec2(1e-7, 0));
        vec2 left = vec2(-along.y, along.x);
        vec2 at = mix(chord.xy, chord.zw, corner.x) +
            sizes.x * (along * (corner.x - 0.5) * 1.6 + left * (2.0 * corner.y - 1.0));
        float z = mix(heights.x, min(heights.y, sizes.y), corner.z);
        vec3 normal = mat3(place) * vec3(along * facing.x + left * facing.y, facing.z);
        float light = ${AMBIENT} + ${DIRECT} * dot(normal, vec3(${SUN}));
        // Each part is darker at its foot, so that storeys and floor units stand apart.
        light *= facing.z > 0.5 ? 1.1 : 0.93 + 0.09 * z / sizes.y;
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
        this.textures = new WeakMap();
        this.passing = gl.createTexture();
        this.plainLayout = gl.createVertexArray();
        gl.bindVertexArray(this.plainLayout);
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        [[3, 0], [4, 12]].forEach(([size, start], i) => {
            gl.enableVertexAttribArray(i);
            gl.vertexAttribPointer(i, size, gl.FLOAT, false, 28, start);
        });
    }

    /** @param {import('./types.js').Beads} beads */
    bindChords(beads) {
        const {gl, textures} = this;
        const known = textures.get(beads);
        const texture = known || (beads.passing ? this.passing : gl.createTexture());
        gl.bindTexture(gl.TEXTURE_2D, texture);
        if (!known) {
            const rows = Math.ceil(beads.chords.length / 6 / ROW);
            const texels = new Float32Array(rows * ROW * 6);
            texels.set(beads.chords);
            gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB32F, 2 * ROW, rows, 0, gl.RGB, gl.FLOAT, texels);
            gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
            gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
            textures.set(beads, beads.passing ? null : texture);
        }
    }

    /** @type {function(Scene, Lens, number[]): void} */
    paintParts(scene, lens, view) {
        const {gl, uniforms} = this;
        const half = Math.max(scene.beadWidth, 1 / lens.scale) / 2;
        // Layers of under three pixels would only shimmer.
        const grooves = scene.layerHeight * lens.scale > 3 ? 0.2 : 0;
        gl.useProgram(this.beadProgram);
        gl.bindVertexArray(null);
        gl.uniformMatrix4fv(uniforms.view, false, view);
        gl.enable(gl.CULL_FACE);
        for (const part of scene.parts.filter(({beads}) => beads.chords.length > 0)) {
            this.bindChords(part.beads);
            gl.uniformMatrix4fv(uniforms.place, false, placeMatrix(part, lens.centre));
            gl.uniform3fv(uniforms.colour, channels(part.colour));
            gl.uniform4f(uniforms.sizes, half, part.top, scene.layerHeight, grooves);
            gl.drawArrays(gl.TRIANGLES, 0, FACES.length * QUAD.length * part.beads.chords.length / 6);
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
        gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(solid.concat(sheer)), gl.STREAM_DRAW);
        gl.drawArrays(gl.TRIANGLES, 0, solid.length / 7);
        if (sheer.length > 0) {
            gl.enable(gl.BLEND);
            gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
            gl.depthMask(false);
            gl.drawArrays(gl.TRIANGLES, solid.length / 7, sheer.length / 7);
        }
    }
}
