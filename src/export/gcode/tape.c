#include "export/gcode/tape.h"

#include <string.h>

static const double MM = 1e-3;
static const double MM3 = 1e-9;

/* An arc that strays less from its chord is a line: rounding could make a full circle of it. */
static const double LEAST_BULGE = 5e-6;

/* What stands for no limit once there has been one: the most that a scenario can state, in m/s². */
static const double UNLIMITED = 100;

/* A Fanuc's G04 X takes five digits before the point. */
static const double LONGEST_DWELL = 9999;

static bool is_iso(const sp_tape *tape)
{
    return tape->dialect == SP_DIALECT_ISO;
}

/* Always with a point, without which some controllers count in micrometres. */
static sp_words number(double value)
{
    const long long units = llabs(llround(value * 1000));
    sp_words words;
    int end = snprintf(words.text, sizeof words.text, "%s%lld.%03lld",
                       value < 0 && units > 0 ? "-" : "", units / 1000, units % 1000);
    while (words.text[end - 1] == '0' && words.text[end - 2] != '.') {
        words.text[--end] = '\0';
    }
    return words;
}

static void put_word(const sp_tape *tape, char letter, double value)
{
    fputc(' ', tape->stream);
    fputc(letter, tape->stream);
    fputs(number(value).text, tape->stream);
}

static void end_with_feed(sp_tape *tape, double speed)
{
    const sp_words feed = number(fmax(speed * 60 / MM, 0.001));
    if (strcmp(feed.text, tape->feed.text) != 0) {
        fprintf(tape->stream, " F%s", feed.text);
        tape->feed = feed;
    }
    fputc('\n', tape->stream);
}

static sp_point turned(const sp_tape *tape, sp_point vector)
{
    return sp_point_scale(sp_point_rotated(vector, -tape->frame.direction), 1 / MM);
}

sp_words sp_tape_place(const sp_tape *tape, sp_point at)
{
    const sp_point own = turned(tape, sp_point_sub(at, tape->frame.origin));
    sp_words words;
    g_snprintf(words.text, sizeof words.text, "X%s Y%s", number(own.x).text, number(own.y).text);
    return words;
}

static void pump(sp_tape *tape, bool on)
{
    if (is_iso(tape) && on != tape->pumping) {
        fputs(on ? "M03\n" : "M05\n", tape->stream);
    }
    tape->pumping = on;
}

static void put_rate(sp_tape *tape, const sp_tape_move *move)
{
    double *rate = &tape->rates[move->lays];
    const double wanted = move->acceleration == 0 && *rate != 0 ? UNLIMITED : move->acceleration;
    if (!is_iso(tape) && fabs(wanted - *rate) > 1e-9) {
        fprintf(tape->stream, "M204 %c%s\n", move->lays ? 'P' : 'T', number(wanted / MM).text);
        *rate = wanted;
    }
}

/* Travel is a G1 too, since a G0 need keep neither to a straight line nor to the feed. */
static void put_motion(const sp_tape *tape, int code)
{
    fprintf(tape->stream, is_iso(tape) ? "G%02d" : "G%d", code);
}

static void put_held(sp_tape *tape)
{
    const sp_tape_move move = tape->held;
    if (move.speed == 0) {
        return;
    }
    tape->held.speed = 0;
    pump(tape, move.lays);
    put_rate(tape, &move);
    const double length = sp_segment_length(move.way);
    const bool arc = length * fabs(move.way.turn) / 8 > LEAST_BULGE;
    put_motion(tape, !arc ? 1 : move.way.turn < 0 ? 2 : 3);
    if (length > 0) {
        fprintf(tape->stream, " %s", sp_tape_place(tape, move.way.to).text);
    }
    if (move.z != tape->z) {
        put_word(tape, 'Z', (move.z - tape->frame.z) / MM);
        tape->z = move.z;
    }
    if (arc) {
        const sp_point centre =
            turned(tape, sp_point_sub(sp_segment_centre(move.way), move.way.from));
        put_word(tape, 'I', centre.x);
        put_word(tape, 'J', centre.y);
    }
    if (move.lays && !is_iso(tape)) {
        put_word(tape, 'E', fmax(length * tape->section / MM3, 0.001));
    }
    end_with_feed(tape, move.speed);
}

/* Whether a move goes on along the line or the circle of the one held, to half a turn at most. */
static bool carries_on(const sp_tape *tape, const sp_tape_move *next)
{
    const sp_tape_move *held = &tape->held;
    const double before = sp_segment_length(held->way);
    const double after = sp_segment_length(next->way);
    return held->lays == next->lays && fabs(held->speed - next->speed) < 1e-9 &&
           fabs(held->acceleration - next->acceleration) < 1e-9 && held->z == tape->z &&
           next->z == tape->z && before > 0 && after > 0 &&
           fabs(held->way.turn + next->way.turn) <= G_PI + 1e-9 &&
           fabs(held->way.turn / before - next->way.turn / after) < 1e-8 &&
           fabs(sp_point_turn(sp_segment_direction(held->way, 1),
                              sp_segment_direction(next->way, 0))) < 1e-8;
}

void sp_tape_go(sp_tape *tape, sp_tape_move move)
{
    if (carries_on(tape, &move)) {
        tape->held.way.to = move.way.to;
        tape->held.way.turn += move.way.turn;
    } else {
        put_held(tape);
        tape->held = move;
    }
}

void sp_tape_shut(sp_tape *tape)
{
    put_held(tape);
    pump(tape, false);
}

void sp_tape_enter(sp_tape *tape, sp_point at, double z, double rising, double speed)
{
    sp_tape_shut(tape);
    put_motion(tape, 1);
    put_word(tape, 'Z', (z - tape->frame.z) / MM);
    end_with_feed(tape, rising);
    put_motion(tape, 1);
    fprintf(tape->stream, " %s", sp_tape_place(tape, at).text);
    end_with_feed(tape, speed);
    tape->z = z;
}

void sp_tape_rest(sp_tape *tape)
{
    put_held(tape);
    fputs(is_iso(tape) ? "G04 X0.0\n" : "M400\n", tape->stream);
}

/* P is in milliseconds to some ISO controllers and in seconds to others. X is in seconds. */
static void put_dwell(const sp_tape *tape, double seconds)
{
    if (!is_iso(tape)) {
        fprintf(tape->stream, "G4 P%lld\n", llround(seconds * 1000));
        return;
    }
    const size_t parts = (size_t)ceil(seconds / LONGEST_DWELL);
    for (size_t i = 0; i < parts; i++) {
        fprintf(tape->stream, "G04 X%s\n", number(seconds / (double)parts).text);
    }
}

void sp_tape_dwell(sp_tape *tape, double seconds)
{
    sp_tape_shut(tape);
    put_dwell(tape, seconds);
}

void sp_tape_halt(sp_tape *tape, const char *why)
{
    sp_tape_shut(tape);
    fprintf(tape->stream, is_iso(tape) ? "M00 (%s)\n" : "M0 %s\n", why);
}

void sp_tape_prime(sp_tape *tape, double volume, double seconds)
{
    put_held(tape);
    pump(tape, true);
    if (is_iso(tape)) {
        put_dwell(tape, seconds);
    } else {
        put_motion(tape, 1);
        put_word(tape, 'E', volume / MM3);
        end_with_feed(tape, volume / MM3 * MM / seconds);
    }
    pump(tape, false);
}

/* Brackets and semicolons end comments or blocks, % ends a tape, and \ escapes in Marlin. */
static gunichar harmless(gunichar letter)
{
    static const char active[] = "();%\\";
    static const char inert[] = "[],_/";
    const GUnicodeType type = g_unichar_type(letter);
    if (type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR ||
        type == G_UNICODE_CONTROL) {
        return ' ';
    }
    const char *found = letter < 128 ? strchr(active, (int)letter) : NULL;
    return found ? (gunichar)inert[found - active] : letter;
}

void sp_tape_note(sp_tape *tape, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *raw = g_strdup_vprintf(format, values);
    va_end(values);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    g_autoptr(GString) line = g_string_new(is_iso(tape) ? "(" : "; ");
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        g_string_append_unichar(line, harmless(g_utf8_get_char(at)));
    }
    put_held(tape);
    fputs(g_string_append(line, is_iso(tape) ? ")\n" : "\n")->str, tape->stream);
}

void sp_tape_lines(sp_tape *tape, const char *lines)
{
    sp_tape_shut(tape);
    fputs(lines, tape->stream);
    tape->feed.text[0] = '\0';
}

/* A filament of this diameter has a section of 1 mm², so M92 E is in steps for each mm³. */
void sp_tape_modes(sp_tape *tape)
{
    sp_tape_lines(tape,
                  is_iso(tape) ? "G17 G21 G90 G94\nM05\n" : "G21\nG90\nM83\nM200 D1.128379\n");
}

void sp_tape_begin(sp_tape *tape)
{
    sp_tape_lines(tape, is_iso(tape) ? "%\n" : "");
}

/* To Marlin, M30 deletes a file. */
void sp_tape_end(sp_tape *tape)
{
    sp_tape_lines(tape, is_iso(tape) ? "M30\n%\n" : "M400\n");
}
