//! Errors as people read them: the cause, the source line with a caret, and the fix.
//!
//! The text has colour codes, which the console strips unless it writes to a terminal.

mod window;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lit_common::{Error, ErrorKind, Position};

use window::Window;

/// The most lines that a snippet spans; each costs the renderer memory, shown or not.
const MOST_LINES: usize = 10_000;

/// An error whose spans count in `text`.
pub(crate) fn placed(name: &str, text: &str, error: &Error) -> String {
    let Some(position) = error.position() else { return unplaced(error) };
    let span = error.span();
    let window = Window::around(text, span.start);

    // An opening bracket on an earlier line goes above, and the renderer folds the lines between.
    let (mut above, mut lines_above, mut context) = (String::new(), 0, None);
    if let Some((opening, what)) = error.enclosing().filter(|(at, _)| at.end <= span.start) {
        let label =
            |span| Some(AnnotationKind::Context.span(span).label(format!("in this {what}")));
        let lines = text.get(opening.start..span.start).unwrap_or_default().matches('\n').count();
        if window.shows(&opening) {
            context = label(window.place(opening));
        } else if (1..MOST_LINES).contains(&lines) {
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
    at_place(name, position, &render(heading(error).element(snippet), hint(error).as_deref()))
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
            let text = String::from_utf8_lossy(bytes);
            let len = text[start..].chars().next().map_or(0, char::len_utf8);
            placed(name, &text, &error.clone().at(start..start + len))
        }
        (_, Some(position)) => at_place(name, position, &unplaced(error)),
        (_, None) => unplaced(error),
    }
}

/// An error that is not about a text.
pub(crate) fn unplaced(error: &Error) -> String {
    render(heading(error), hint(error).as_deref())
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

fn heading(error: &Error) -> Group<'static> {
    Group::with_title(Level::ERROR.primary_title(visible(&cause(error))))
}

/// `file:line:column:` starts the first line, where editors look for it.
fn at_place(name: &str, position: Position, diagnostic: &str) -> String {
    format!("{name}:{position}: {diagnostic}")
}

fn render(group: Group<'_>, hint: Option<&str>) -> String {
    let hint = hint.map(|hint| Level::HELP.with_name("hint").message(visible(hint)));
    Renderer::styled().term_width(usize::MAX / 2).render(&[group.elements(hint)])
}
