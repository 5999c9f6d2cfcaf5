//! Errors as people read them: the cause, the source line with a caret, and the fix.
//!
//! The text has colour codes, which the console strips unless it writes to a terminal.

mod window;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lit_common::{Error, ErrorKind, Position};

use window::Window;

/// How far back, in bytes, an open bracket is shown. Each line between costs the renderer time, and a
/// text may have many errors, but only one at its end.
const REACH: usize = 4 << 10;
const REACH_FROM_THE_END: usize = 256 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Severity {
    Error,
    /// The command goes on, but its result may not be what was meant.
    Warning,
}

/// An error or a warning whose spans count in `text`.
pub(crate) fn placed(severity: Severity, name: &str, text: &str, error: &Error) -> String {
    let Some(position) = error.position() else {
        return render(heading(severity, error), hint(error).as_deref());
    };
    let span = error.span();
    let window = Window::around(text, span.start);

    // An opening bracket on an earlier line goes above, and the renderer folds the lines between.
    let (mut above, mut lines_above, mut context) = (String::new(), 0, None);
    let reach = if span.start == text.len() { REACH_FROM_THE_END } else { REACH };
    if let Some((opening, what)) = error.enclosing()
        && span.start.checked_sub(opening.end).is_some_and(|distance| distance < reach)
    {
        let label =
            |span| Some(AnnotationKind::Context.span(span).label(format!("in this {what}")));
        let lines = text.get(opening.start..span.start).unwrap_or_default().matches('\n').count();
        if window.shows(&opening) {
            context = label(window.place(opening));
        } else if lines > 0 {
            let earlier = Window::around(text, opening.start);
            above =
                format!("{}\n{}", earlier.shown(), lines_between(text, opening.start, lines - 1));
            (lines_above, context) = (lines, label(earlier.place(opening)));
        }
    }

    let caret = window.place(span);
    let caret = AnnotationKind::Primary.span(above.len() + caret.start..above.len() + caret.end);
    let snippet = Snippet::source(above + window.shown())
        .line_start(position.line - lines_above)
        .annotations([caret].into_iter().chain(context));
    let group = heading(severity, error).element(snippet);
    at_place(name, position, &render(group, hint(error).as_deref()))
}

/// The `count` lines after the one that holds `offset`. The renderer shows a lone one, and folds more.
fn lines_between(text: &str, offset: usize, count: usize) -> String {
    match text[offset..].find('\n') {
        Some(len) if count == 1 => format!("{}\n", Window::around(text, offset + len + 1).shown()),
        _ => "\n".repeat(count),
    }
}

/// An error whose span counts in `bytes`, which are not text from there on.
pub(crate) fn undecodable(name: &str, bytes: &[u8], error: &Error) -> String {
    let start = error.span().start;
    match (bytes.get(..start).map(str::from_utf8), error.position()) {
        (Some(Ok(_)), _) => {
            // Offsets must stay, and only the line at fault is shown.
            let text = String::from_utf8_lossy(bytes).replace('\r', "\n");
            let len = text[start..].chars().next().map_or(0, char::len_utf8);
            placed(Severity::Error, name, &text, &error.clone().at(start..start + len))
        }
        (_, Some(position)) => at_place(name, position, &unplaced(error)),
        (_, None) => unplaced(error),
    }
}

/// An error that is not about a text.
pub(crate) fn unplaced(error: &Error) -> String {
    render(heading(Severity::Error, error), hint(error).as_deref())
}

/// A fault told in words alone.
pub(crate) fn plain(message: &str, hint: Option<&str>) -> String {
    render(Group::with_title(Level::ERROR.primary_title(visible(message))), hint)
}

pub(crate) fn note(message: &str) -> String {
    render(Group::with_title(Level::NOTE.primary_title(visible(message))), None)
}

/// The path to the value at fault, if there is one, and the cause.
pub(crate) fn cause(error: &Error) -> String {
    match error.path() {
        Some(path) => format!("at `{path}`: {}", error.message()),
        None => error.message().into(),
    }
}

/// The error's own hint, or else the flag that changes the limit it passed.
pub(crate) fn hint(error: &Error) -> Option<String> {
    match (error.hint(), error.kind()) {
        (Some(hint), _) => Some(hint.into()),
        (None, ErrorKind::Limit(limit)) => Some(format!("`--limit {limit}=N` changes the limit")),
        _ => None,
    }
}

/// The text with a stand-in for each character that could steer a terminal.
pub(crate) fn visible(text: &str) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let stand_in = |c: char| match c {
        '\t' => c,
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or_default(),
        '\x7F' => '␡',
        '\u{80}'..='\u{9F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => c,
    };
    text.chars().map(stand_in).collect()
}

fn heading(severity: Severity, error: &Error) -> Group<'static> {
    let level = if severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    Group::with_title(level.primary_title(visible(&cause(error))))
}

/// `file:line:column:` starts the first line, where editors look for it.
fn at_place(name: &str, position: Position, diagnostic: &str) -> String {
    format!("{name}:{position}: {diagnostic}")
}

fn render(group: Group<'_>, hint: Option<&str>) -> String {
    let hint = hint.map(|hint| Level::HELP.with_name("hint").message(visible(hint)));
    Renderer::styled().term_width(usize::MAX / 2).render(&[group.elements(hint)])
}
