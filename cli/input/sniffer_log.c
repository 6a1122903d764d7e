#include "input/sniffer_log.h"

void sniffer_log_open(sniffer_log *log)
{
    *log = (sniffer_log){.dialect = {.columns = columns_as_written()}};
    cells_open(&log->cells);
}

void sniffer_log_close(sniffer_log *log)
{
    cells_close(&log->cells);
}

bool sniffer_log_line(sniffer_log *log, const text_line *line, item_sink *sink)
{
    if (!cells_split(&log->cells, line)) {
        sink_error(sink, line->number, "out of memory");
        return true;
    }
    if (log->cells.count == 0) {
        return true;
    }
    const row_role role = columns_role(&log->cells);
    const bool above_table = !log->has_header && !log->has_data;
    if (role == ROW_TEXT && above_table) {
        return false;
    }
    /* Logs that were joined have a header each. */
    if (role == ROW_NAMED_HEADER || (role == ROW_OTHER_HEADER && above_table)) {
        log->has_header = true;
        log->missing = columns_from_header(&log->cells, &log->dialect.columns);
        return true;
    }
    log->has_data = true;
    if (log->missing != NULL) {
        sink_error(sink, line->number, "the header has its own order of columns, and names none '%s'", log->missing);
    } else if (sniffer_row_read(&log->cells, line->number, &log->dialect, sink)) {
        log->has_good_row = true;
    }
    return true;
}
