//! The only code of the project that touches the network.

use std::io::{self, IsTerminal, Read, Write};
use std::time::Duration;

use jelly_lit::Dictionary;
use ureq::Agent;

use crate::console::Console;
use crate::diagnostic;
use crate::stop::Stop;

/// Progress is shown after each so many bytes.
const STRIDE: u64 = 256 << 10;

/// The body at `address`, or as much of it as any dictionary could have.
pub(super) fn download(address: &str, console: &mut Console) -> Result<Vec<u8>, Stop> {
    console.note(&format!("downloading {address}"));
    let mut progress = Progress { is_terminal: io::stderr().is_terminal(), is_mid_line: false };
    let body = read(address, &mut progress);
    drop(progress);
    body.map_err(|error| {
        let hint = "fetch the file another way, and run `polylit dictionary install FILE`";
        Stop::Fault(diagnostic::plain(&format!("cannot download {address}: {error}"), Some(hint)))
    })
}

fn read(address: &str, progress: &mut Progress) -> Result<Vec<u8>, ureq::Error> {
    // This fails only if a provider is installed already.
    #[allow(deprecated, reason = "`ring` has no post-quantum key exchange; the file is public")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let config = Agent::config_builder()
        .timeout_connect(Some(Duration::from_secs(20)))
        .timeout_recv_response(Some(Duration::from_secs(60)))
        .timeout_global(Some(Duration::from_secs(600)));
    let body = config.build().new_agent().get(address).call()?.into_body();
    let total = body.content_length();
    let mut reader = body.into_reader().take(Dictionary::MAX_FILE_LEN);
    let mut bytes = Vec::new();
    while reader.by_ref().take(STRIDE).read_to_end(&mut bytes)? > 0 {
        progress.show(bytes.len() as u64, total);
    }
    Ok(bytes)
}

/// On a terminal, one line that is rewritten; elsewhere, a line for each stride.
struct Progress {
    is_terminal: bool,
    is_mid_line: bool,
}

impl Progress {
    fn show(&mut self, done: u64, total: Option<u64>) {
        let share =
            total.map(|total| format!(" of {} kB ({}%)", total / 1000, done * 100 / total.max(1)));
        let (start, end) = if self.is_terminal { ("\r", "") } else { ("", "\n") };
        let _ = write!(io::stderr(), "{start}{} kB{}{end}", done / 1000, share.unwrap_or_default());
        self.is_mid_line = self.is_terminal;
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.is_mid_line {
            let _ = writeln!(io::stderr());
        }
    }
}
