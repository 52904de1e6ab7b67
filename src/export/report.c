/* A report as text. Its JSON is in json.c. */
#include "verify/report.h"

#include "base/text.h"
#include "export/table.h"

char *sp_report_summary(const sp_report *report)
{
    GString *out = g_string_new(NULL);
    size_t counts[SP_SEVERITY_NOTE + 1] = {0};
    for (size_t i = 0; i < report->findings->len; i++) {
        const sp_finding *finding = &g_array_index(report->findings, sp_finding, i);
        g_autofree char *line =
            g_strdup_printf("%s: %s", sp_severity_name(finding->severity), finding->message);
        sp_table_write_paragraph(out, line, 0);
        counts[finding->severity]++;
    }
    g_string_append(out, out->len > 0 ? "\n" : "");
    sp_text_append_printable(out, report->scenario);
    g_string_append_printf(out, ": %s, %s, %s. %s\n",
                           sp_text_count(counts[SP_SEVERITY_ERROR], "error").text,
                           sp_text_count(counts[SP_SEVERITY_WARNING], "warning").text,
                           sp_text_count(counts[SP_SEVERITY_NOTE], "note").text,
                           report->verified ? "The verifier finds no rule of the site broken."
                                            : "There is no plan that can be used.");
    return g_string_free(out, FALSE);
}
