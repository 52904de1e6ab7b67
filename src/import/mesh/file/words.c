#include "import/mesh/file/words.h"

#include "base/text.h"

enum {
    DOS_END_OF_FILE = 0x1A,
    LONGEST_NUMBER = 400,
    LONGEST_QUOTE = 40,
    LONGEST_NAME = 200,
    EXACT_DIGITS = 15, /* as many as a double always holds */
};

static bool ends_line(char letter)
{
    return letter == '\n' || letter == '\r';
}

static void pass_line_end(sp_soup *soup)
{
    const char *at = soup->at;
    soup->at += at[0] == '\r' && at[1] == '\n' ? 2 : 1;
    soup->line++;
}

static void pass_to_line_end(sp_soup *soup)
{
    while (soup->at < soup->end && !ends_line(*soup->at)) {
        soup->at++;
    }
}

sp_token sp_soup_word(sp_soup *soup)
{
    const char *at = soup->at;
    while (true) {
        while (*at == ' ' || *at == '\t' || *at == DOS_END_OF_FILE) {
            at++;
        }
        if (*at != '\\' || !ends_line(at[1])) {
            break;
        }
        soup->at = at + 1;
        pass_line_end(soup);
        at = soup->at;
    }
    soup->at = at;
    if (*at == '#') {
        pass_to_line_end(soup);
    }
    const char *start = at = soup->at;
    while ((guchar)*at > ' ' && *at != '#' && (*at != '\\' || !ends_line(at[1]))) {
        at++;
    }
    /* Any other control character is a word, which nothing expects. */
    soup->at = at + (at == start && at < soup->end && !ends_line(*at));
    return (sp_token){start, (size_t)(soup->at - start)};
}

sp_token sp_soup_any_word(sp_soup *soup)
{
    sp_token word = sp_soup_word(soup);
    while (word.length == 0 && soup->at < soup->end) {
        pass_line_end(soup);
        word = sp_soup_word(soup);
    }
    return word;
}

void sp_soup_skip_line(sp_soup *soup)
{
    while (sp_soup_word(soup).length > 0) {
    }
}

static char *printable(const char *start, size_t length)
{
    g_autofree char *copy = g_strndup(start, length);
    GString *text = g_string_new(NULL);
    sp_text_append_printable(text, copy);
    return g_strstrip(g_string_free(text, FALSE));
}

const char *sp_soup_name(sp_soup *soup)
{
    const char *start = soup->at;
    pass_to_line_end(soup);
    return sp_arena_adopt(soup->arena,
                          printable(start, MIN((size_t)(soup->at - start), LONGEST_NAME)));
}

bool sp_soup_expected(const sp_soup *soup, sp_token found, const char *wanted)
{
    if (found.length == 0) {
        return sp_soup_damaged(soup, "%s where %s should be",
                               soup->at < soup->end ? "the line ends" : "it is cut off", wanted);
    }
    g_autofree char *word = printable(found.text, MIN(found.length, LONGEST_QUOTE));
    return sp_soup_damaged(soup, "\"%s\" stands where %s should be", word, wanted);
}

/* Spaces divide the numbers, so a comma can only be a decimal mark. NaN for anything else. */
static double any_number(sp_token word)
{
    char text[LONGEST_NUMBER];
    if (word.length == 0 || word.length >= sizeof text) {
        return NAN;
    }
    memcpy(text, word.text, word.length);
    text[word.length] = '\0';
    char *end = NULL;
    const double number = g_ascii_strtod(g_strdelimit(text, ",", '.'), &end);
    return end == text + word.length && !strpbrk(text, "xX") ? number : NAN;
}

static const char *take_digits(const char *at, guint64 *value, int *count)
{
    for (; *at >= '0' && *at <= '9' && *count <= EXACT_DIGITS; at++, ++*count) {
        *value = *value * 10 + (guint64)(*at - '0');
    }
    return at;
}

/* Few digits and a small power of ten are both exact, so one operation rounds rightly. */
static double number_of(sp_token word)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    guint64 digits = 0;
    int count = 0;
    const char *at = take_digits(word.text + (*word.text == '-'), &digits, &count);
    const int whole = count;
    at = *at == '.' ? take_digits(at + 1, &digits, &count) : at;
    gint64 power = whole - count;
    if ((*at == 'e' || *at == 'E') && (at[1] == '+' || at[1] == '-') && g_ascii_isdigit(at[2])) {
        guint64 exponent = 0;
        int length = 0;
        const int sign = at[1] == '-' ? -1 : 1;
        at = take_digits(at + 2, &exponent, &length);
        power += sign * (gint64)exponent;
    }
    if (at != word.text + word.length || count == 0 || count > EXACT_DIGITS ||
        ABS(power) >= (gint64)G_N_ELEMENTS(powers)) {
        return any_number(word);
    }
    const double size =
        power < 0 ? (double)digits / powers[-power] : (double)digits * powers[power];
    return *word.text == '-' ? -size : size;
}

bool sp_soup_read_point(sp_soup *soup, sp_token (*next)(sp_soup *))
{
    double numbers[3];
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        const sp_token word = next(soup);
        numbers[i] = number_of(word);
        if (!(fabs(numbers[i]) <= SP_MESH_FARTHEST)) {
            return sp_soup_expected(soup, word,
                                    "a coordinate of at most " G_STRINGIFY(SP_MESH_FARTHEST));
        }
    }
    const sp_vector point = {numbers[0], numbers[1], numbers[2]};
    g_array_append_val(soup->points, point);
    return true;
}
