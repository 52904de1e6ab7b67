// Dates and durations, worded as in the planning book. The site's clock has no zone.

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;

/**
 * @param {number} date Seconds since 1970.
 * @returns {{weekday: string, day: number, month: string, year: string, clock: string,
 *     seconds: string}}
 */
export function dateParts(date) {
    const [weekday, day, month, year, seconds] =
        new Date(Math.round(date) * 1000).toUTCString().split(/,? /);
    return {weekday, day: Number(day), month, year, clock: seconds.slice(0, 5), seconds};
}

/**
 * @param {number} date
 * @returns {string} "Mon 5 Apr 2027 07:00:00"
 */
export function dateWords(date) {
    const {weekday, day, month, year, seconds} = dateParts(date);
    return `${weekday} ${day} ${month} ${year} ${seconds}`;
}

/**
 * @param {number} seconds
 * @returns {string} The two largest units: "12 min 30 s", "14 d 13 h".
 */
export function durationWords(seconds) {
    const pairs = [[DAY, 'd', HOUR, 'h'], [HOUR, 'h', MINUTE, 'min'], [MINUTE, 'min', 1, 's']];
    for (const [large, largeName, small, smallName] of pairs) {
        if (seconds >= large - 0.5) {
            const rounded = Math.round(seconds / small) * small;
            const rest = rounded % large ? ` ${rounded % large / small} ${smallName}` : '';
            return `${Math.floor(rounded / large)} ${largeName}${rest}`;
        }
    }
    return `${Number(seconds.toFixed(seconds < 10 ? 1 : 0))} s`;
}
