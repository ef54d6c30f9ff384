package org.itinerarybench.reports.internal.page;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.itinerarybench.inputs.internal.Lists;
import org.itinerarybench.reports.internal.tables.LatexText;

/** A report as two LaTeX documents: a paper's results and methods, and an appendix with the rest. */
record Paper(Document document, FileNames names, Map<Figure, Drawn> drawn, LatexText latex) {
    /** In points. A wider figure spans both columns. */
    private static final int COLUMN = 252;

    /** LaTeX can hold only so many floats back. */
    private static final int FLOATS_AT_ONCE = 18;

    private String whole(String title, CharSequence body) {
        return """
            %% The next report replaces this file, so copy from it. For two columns, add the option twocolumn.
            \\documentclass{article}
            \\usepackage{amsmath,amssymb,booktabs,graphicx}
            \\extrafloats{100}
            \\renewcommand{\\topfraction}{0.95}\\renewcommand{\\dbltopfraction}{0.95}\\renewcommand{\\textfraction}{0.05}
            \\sloppy
            \\title{%s}\\author{}\\date{}
            \\begin{document}
            \\maketitle
            """.formatted(latex.prose(title)) + body + "\\end{document}\n";
    }

    String results() {
        StringBuilder out = new StringBuilder(heading("Results"));
        document.findings().forEach(finding -> out.append(paragraph(finding)));
        document.warnings().forEach(warning -> out.append(paragraph("Warning: " + warning)));
        List<Section> own = Lists.filter(document.sections(), section -> section.inPaper != Section.WHOLE);
        out.append(floats(Lists.flatMap(own, section -> section.parts().stream().limit(section.inPaper)))
                + "\\clearpage\n");
        document.sections().stream()
                .filter(section -> section.inPaper == Section.WHOLE)
                .forEach(section -> out.append(section(section, section.parts())));
        return whole(document.title(), out);
    }

    String appendix() {
        StringBuilder out = new StringBuilder(
                "\\renewcommand{\\thefigure}{A\\arabic{figure}}\\renewcommand{\\thetable}{A\\arabic{table}}\n");
        for (Section section : document.sections()) {
            List<Object> rest = section.parts().stream().skip(section.inPaper).toList();
            out.append(rest.isEmpty() ? "" : section(section, rest) + "\\clearpage\n");
        }
        return whole(document.title() + ": appendix", out);
    }

    private String section(Section section, List<Object> parts) {
        StringBuilder out = new StringBuilder(heading(section.title));
        section.paragraphs.forEach(text -> out.append(paragraph(text)));
        section.omissions.forEach(text -> out.append("% Left out: " + latex.prose(text) + "\n"));
        return out + floats(parts);
    }

    private String heading(String title) {
        return "\n\\section{" + latex.prose(title) + "}\\suppressfloats[t]\n";
    }

    private String floats(List<Object> parts) {
        StringBuilder out = new StringBuilder();
        for (int i = 1; i <= parts.size(); i++) {
            Object part = parts.get(i - 1);
            out.append(part instanceof Figure figure ? figure(figure) : "\\input{" + names.of(part) + "}\n");
            out.append(i % FLOATS_AT_ONCE == 0 ? "\\clearpage\n" : "");
        }
        return out.toString();
    }

    private String paragraph(String text) {
        return "\n" + latex.prose(text) + "\n\n";
    }

    private String figure(Figure part) {
        Drawn figure = requireNonNull(drawn.get(part));
        String file = figure.file();
        int width = document.layout().width;
        String kind = width > COLUMN ? "figure*" : "figure";
        return "\\begin{" + kind + "}[htp]\n\\centering\\includegraphics[width=\\ifdim\\linewidth<" + width
                + "bp \\linewidth\\else " + width
                + "bp\\fi,height=0.7\\textheight,keepaspectratio]{" + file + ".pdf}\n"
                + latex.caption(figure.caption())
                + "\\label{fig:" + file.substring(file.indexOf('/') + 1) + "}\n\\end{" + kind + "}\n";
    }
}
