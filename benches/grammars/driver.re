// The C around a grammar's rules. `prelude.re` holds the kinds and the Unicode classes, and
// `rules.re` the grammar. Input is valid UTF-8 and ends in its only NUL, so re2c needs neither
// bounds checks nor decoding: its fastest set-up.
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/*!include:re2c "prelude.re" */

typedef struct {
    uint64_t kind, start, end;
} Lexeme;

#define TOKEN(name) \
    do { \
        *token = (Lexeme){name, start - text, cursor - text}; \
        return 1; \
    } while (0)

// Replaces `token` with the one after it.
static inline __attribute__((always_inline)) int next(const unsigned char *text, Lexeme *token) {
    const unsigned char *cursor = text + token->end, *marker;
    for (;;) {
        const unsigned char *start = cursor;
        /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:define:YYCURSOR = cursor;
            re2c:define:YYMARKER = marker;
            re2c:yyfill:enable = 0;

            !include "rules.re";
            [\x00] { return 0; }
            * { TOKEN(Error); }
        */
    }
}

// As `Lexeme::mix_into`.
uint64_t digest(const unsigned char *text) {
    uint64_t sum = 0;
    for (Lexeme token = {0}; next(text, &token);) {
        sum = (sum << 5 | sum >> 59) ^ (token.kind + 2 * token.start + 8 * token.end);
    }
    return sum;
}

int step(const unsigned char *text, Lexeme *token) {
    return next(text, token);
}
