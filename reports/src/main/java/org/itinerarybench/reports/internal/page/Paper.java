package org.itinerarybench.reports.internal.page;

import java.util.List;
import org.itinerarybench.reports.internal.tables.LatexText;

/** A LaTeX document with every table and figure of a report, and its methods. */
record Paper(Document document, FileNames names, LatexText latex) {
    /** In points. A wider figure spans both columns. */
    private static final int COLUMN = 252;

    /** LaTeX can hold only so many floats back. */
    private static final int FLOATS_AT_ONCE = 18;

    String text() {
        StringBuilder out = new StringBuilder("""
            %% The next report replaces this file, so copy from it. For two columns, add the option twocolumn.
            \\documentclass{article}
            \\usepackage{amsmath,amssymb,booktabs,graphicx}
            \\extrafloats{100}
            \\renewcommand{\\topfraction}{0.95}\\renewcommand{\\dbltopfraction}{0.95}\\renewcommand{\\textfraction}{0.05}
            \\sloppy
            \\title{%s}\\author{}\\date{}
            \\begin{document}
            \\maketitle
            """.formatted(latex.prose(document.title())));
        document.findings().forEach(finding -> out.append(paragraph(finding)));
        document.warnings().forEach(warning -> out.append(paragraph("Warning: " + warning)));
        for (Section section :
                document.sections().stream().filter(own -> !own.signpost).toList()) {
            List<Object> parts = section.parts();
            out.append("\n\\section{" + latex.prose(section.title) + "}\\suppressfloats[t]\n");
            section.paragraphs.forEach(text -> out.append(paragraph(text)));
            section.omissions.forEach(text -> out.append("% Left out: " + latex.prose(text) + "\n"));
            for (int i = 1; i <= parts.size(); i++) {
                String file = names.of(parts.get(i - 1));
                out.append(
                        parts.get(i - 1) instanceof Figure figure
                                ? figure(names.drawn(figure), file, document.layout().width)
                                : "\\input{" + file + "}\n");
                out.append(i % FLOATS_AT_ONCE == 0 || i == parts.size() ? "\\clearpage\n" : "");
            }
        }
        return out + "\\end{document}\n";
    }

    private String paragraph(String text) {
        return "\n" + latex.prose(text) + "\n\n";
    }

    private String figure(Drawn figure, String file, int width) {
        String kind = width > COLUMN ? "figure*" : "figure";
        return "\\begin{" + kind + "}[htp]\n\\centering\\includegraphics[width=\\ifdim\\linewidth<" + width
                + "bp \\linewidth\\else " + width
                + "bp\\fi,height=0.7\\textheight,keepaspectratio]{" + file + ".pdf}\n"
                + latex.caption(figure.caption())
                + "\\label{fig:" + file.substring(file.indexOf('/') + 1) + "}\n\\end{" + kind + "}\n";
    }
}
