/* What every public header shares. */
#ifndef SEQPRINT_API_H
#define SEQPRINT_API_H

#if defined(__GNUC__)
#define SP_VISIBLE __attribute__((visibility("default")))
#else
#define SP_VISIBLE
#endif

#ifdef __cplusplus
#define SP_API extern "C" SP_VISIBLE
#else
#define SP_API SP_VISIBLE
#endif

/* The library's version, such as "0.1.0". Not to be freed. */
SP_API const char *sp_version(void);

/* Frees text that the library returned as `char *`. NULL is allowed. */
SP_API void sp_text_free(char *text);

#endif
