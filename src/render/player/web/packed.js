// Long tables of numbers, as src/render/player/values.h packs them.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const DIGIT_VALUES = new Uint8Array(128).map((_, code) => DIGITS.indexOf(String.fromCharCode(code)));

/**
 * @param {import('./types.js').Packed} packed
 * @returns {import('./types.js').Table}
 */
export function unpack(packed) {
    const table = {};
    for (const [name, [scale, text]] of Object.entries(packed.columns)) {
        let at = 0;
        let value = 0;
        table[name] = new Float64Array(packed.count).map(() => {
            // Times do not fit in the 32 bits of a shift.
            let step = 0;
            for (let weight = 1, digit = 32; digit >= 32; weight *= 32) {
                digit = DIGIT_VALUES[text.charCodeAt(at++)];
                step += (digit % 32) * weight;
            }
            value += step % 2 ? -(step + 1) / 2 : step / 2;
            return value / scale;
        });
    }
    return table;
}

/**
 * @param {ArrayLike<number>} sorted
 * @param {number} value
 * @param {number} [first]
 * @param {number} [end]
 * @returns {number} The last index in [first, end) with no more than the value, or `first` - 1.
 */
export function lastUpTo(sorted, value, first = 0, end = sorted.length) {
    let low = first;
    for (let high = end; low < high;) {
        const middle = (low + high) >> 1;
        if (sorted[middle] <= value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low - 1;
}
