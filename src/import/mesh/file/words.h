/* The words and numbers of a mesh in text. */
#ifndef SP_IMPORT_MESH_FILE_WORDS_H
#define SP_IMPORT_MESH_FILE_WORDS_H

#include "import/mesh/file/soup.h"

#include <string.h>

typedef struct sp_token {
    const char *text;
    size_t length; /* 0 where there is none */
} sp_token;

/* The next word of this line, which a backslash continues and a # ends. */
sp_token sp_soup_word(sp_soup *soup);

/* The next word of this or a later line. */
sp_token sp_soup_any_word(sp_soup *soup);

/* Passes over the rest of the line. */
void sp_soup_skip_line(sp_soup *soup);

/* The rest of the line as printable UTF-8, in the arena. */
const char *sp_soup_name(sp_soup *soup);

/* Reads three numbers with `next`, and adds them to the points. */
bool sp_soup_read_point(sp_soup *soup, sp_token (*next)(sp_soup *));

/* Reports that a word, or the lack of one, stands in place of `wanted`, and returns false. */
bool sp_soup_expected(const sp_soup *soup, sp_token found, const char *wanted);

/* In any letter case. `word` is in lower case. */
static inline bool sp_token_is(sp_token token, const char *word)
{
    return token.length == strlen(word) &&
           (memcmp(token.text, word, token.length) == 0 ||
            g_ascii_strncasecmp(token.text, word, token.length) == 0);
}

#endif
