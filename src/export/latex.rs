//! What the LaTeX documents share.

use super::drawing::{Figure, tikz};
use std::io::{self, Write};

/// A `task` is never split between pages. What is `fitted` shrinks to the line, and to the share of
/// the page's height that it is given.
pub const PREAMBLE: &str = r"\documentclass[10pt]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\newenvironment{task}[1]{\par\bigskip\begin{minipage}{\linewidth}\raggedright\subsection*{#1}}{\end{minipage}\par}
\newsavebox{\drawing}
\newlength{\drawingroom}
\newenvironment{fitted}[1]{\setlength{\drawingroom}{#1\textheight}\begin{lrbox}{\drawing}}{\end{lrbox}%
  \ifdim\wd\drawing>\linewidth\sbox{\drawing}{\resizebox{\linewidth}{!}{\usebox{\drawing}}}\fi
  \ifdim\ht\drawing>\drawingroom\sbox{\drawing}{\resizebox{!}{\drawingroom}{\usebox{\drawing}}}\fi
  \par\medskip{\centering\usebox{\drawing}\par}}
\begin{document}";

/// `share` is the most of a page's height that it may take.
pub fn figure(out: &mut impl Write, figure: &Figure, share: f64) -> io::Result<()> {
    writeln!(out, r"\begin{{fitted}}{{{share}}}")?;
    tikz::write(out, figure)?;
    writeln!(out, r"\end{{fitted}}")
}
