#include "record/kinds.h"

#include "csi/kind.h"
#include "dci/kind.h"

#include <string.h>
#include <strings.h>

static const record_kind *const kinds[] = {&dci_kind, &csi_kind};
enum { KIND_COUNT = sizeof kinds / sizeof kinds[0] };

const record_kind *kind_named(const char *name, size_t length, phrase *why)
{
    phrase known = {0};
    for (size_t i = 0; i < KIND_COUNT; i++) {
        if (strlen(kinds[i]->name) == length && strcasecmp(kinds[i]->name, name) == 0) {
            return kinds[i];
        }
        phrase_add_item(&known, "%s", kinds[i]->name);
    }
    const phrase quoted = phrase_quoting(name, length);
    phrase_add(why, "kind %s is not one that this version knows (%s)", quoted.text, known.text);
    return NULL;
}

const record_kind *kind_of_sniffer_rows(void)
{
    return &dci_kind;
}
