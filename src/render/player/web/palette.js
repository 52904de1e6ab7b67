// Colours, as 0xRRGGBB.

export const COLOURS = {
    ink: 0x1c2329,
    muted: 0x525c64,
    rule: 0xd3d7db,
    wash: 0xf1f3f4,
    paper: 0xffffff,
    ground: 0xe9ede3,
    deck: 0xe4e0d5,
    noGo: 0xeed3cc,
    handling: 0xd8e2ea,
    existing: 0xc5c9cd,
    curing: 0xe6b95c,
    cured: 0xb3b1aa,
    installed: 0x9db0bd,
    platform: 0x8a6d4b,
    crane: 0xd55e00,
    zone: 0xcc79a7,
    warning: 0xc1121f,
};

const ROBOT_COLOURS = [0x0072b2, 0x00866a, 0x6b4fbb, 0x8c564b, 0x3a7f91, 0x6b7a00];

/**
 * @param {number} robot
 * @returns {number}
 */
export function robotColour(robot) {
    return ROBOT_COLOURS[robot % ROBOT_COLOURS.length];
}

/**
 * @param {number} colour
 * @returns {number[]} Red, green and blue, from 0 to 1.
 */
export function channels(colour) {
    return [16, 8, 0].map(shift => (colour >> shift & 255) / 255);
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} share
 * @returns {number}
 */
export function blend(from, to, share) {
    const other = channels(to);
    return channels(from).reduce(
        (sum, own, i) => sum * 256 + Math.round(255 * (own + share * (other[i] - own))), 0);
}

/**
 * @param {number} colour
 * @returns {string}
 */
export function css(colour) {
    return `#${colour.toString(16).padStart(6, '0')}`;
}
