#include "output/matrix.h"

phrase matrix_text(const vl_precoder *matrix)
{
    static const char *const entries[] = {"1",  "(1+j)/sqrt(2)", "j", "(-1+j)/sqrt(2)", "-1", "(-1-j)/sqrt(2)",
                                          "-j", "(1-j)/sqrt(2)", "0"};
    phrase text = {0};
    for (uint8_t port = 0; port < matrix->ports; port++) {
        phrase_add(&text, "%s", port > 0 ? "; " : "");
        for (uint8_t layer = 0; layer < matrix->layers; layer++) {
            phrase_add(&text, "%s%s", layer > 0 ? " " : "", entries[matrix->phase[port][layer]]);
        }
    }
    return text;
}
