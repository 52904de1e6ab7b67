/* The factors are those of NIST SP 811, appendix B. */
#include "base/measures.h"
#include "support/harness.h"

#define SUITE "measures"

#define assert_us(measure, si, decimals, expected)                                                 \
    do {                                                                                           \
        const sp_words words = sp_measure_words(SP_US, measure, si, decimals);                     \
        ck_assert_str_eq(words.text, expected);                                                    \
    } while (0)

TEST(us_units_have_their_defined_sizes)
{
    assert_us(SP_IN_MM, 0.0254, 0, "1.00 in");
    assert_us(SP_IN_M, 3.048, 2, "10.00 ft");
    assert_us(SP_IN_KM, 1609.344, 1, "1.00 mi");
    assert_us(SP_IN_M2, 9.290304, 1, "100 ft²");
    assert_us(SP_IN_L, 3.785412, 0, "1000.0 gal");
    assert_us(SP_IN_M3, 76.45549, 1, "100.0 yd³");
    assert_us(SP_IN_KG, 453.5924, 0, "1000 lb");
    assert_us(SP_IN_T, 907.1847, 1, "1.0 US tons");
    assert_us(SP_IN_PA, 47.88026, 0, "1.00 psf");
    assert_us(SP_IN_MPA, 6.894757e6, 1, "1000 psi");
    assert_us(SP_IN_C, 373.15, 0, "212 °F");
    assert_us(SP_IN_M_S, 4.4704, 1, "10.0 mph");
}
