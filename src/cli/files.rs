//! Files, standard input and standard output.

use super::Failure;
use packlab::MAX_FILE_BYTES;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    read_within_limit(path).map_err(|error| {
        let name =
            if is_standard_input(path) { "standard input".into() } else { format!("{path:?}") };
        Failure::usage(format!("cannot read {name}: {error}"))
    })
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let limit = MAX_FILE_BYTES as u64;
    let too_large =
        || io::Error::other(format!("it is larger than the limit of {} MB", limit / 1_000_000));
    let (source, length): (Box<dyn Read>, u64) = if is_standard_input(path) {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        (Box::new(file), length)
    };
    if length > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(length as usize);
    source.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}

pub fn write(path: &Path, text: &str) -> Result<(), Failure> {
    std::fs::write(path, text)
        .map_err(|error| Failure::usage(format!("cannot write {path:?}: {error}")))
}

/// Prints whole lines. A reader that has seen enough and closed the pipe is no error.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    let ending = if text.ends_with('\n') { "" } else { "\n" };
    match write!(out, "{text}{ending}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::usage(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}
