//! Compares costs, and tabulates them.

use anyhow::Result;
use harness::table::{Table, ratio, size, time};
use harness::timing::{interleave, median};

use crate::process::Cost;
use crate::setting::Setting;

/// Does something once, and returns what that cost.
pub type Job<'a> = &'a dyn Fn() -> Result<Cost>;

/// The median costs of lrgen's job and, unless peers are left out, of the peers'.
pub fn compare(setting: &Setting, lrgen: Job<'_>, peers: &[Job<'_>]) -> Result<(Cost, Vec<Cost>)> {
    let jobs = [&[lrgen][..], if setting.with_peers { peers } else { &[] }].concat();
    let mut medians = Vec::new();
    for samples in interleave(setting.rounds, &jobs, |job| job()) {
        let costs = samples.into_iter().collect::<Result<Vec<_>>>()?;
        medians.push(Cost {
            seconds: median(costs.iter().map(|cost| cost.seconds)),
            bytes: median(costs.iter().map(|cost| cost.bytes)),
        });
    }
    Ok((medians.remove(0), medians))
}

/// A table of lrgen's costs beside a peer's.
pub struct Costs(Table);

impl Costs {
    pub fn new(subject: &str, peer: &str) -> Self {
        let (time, memory) = (format!("{peer}'s time"), format!("{peer}'s memory"));
        Self(Table::new([subject, "CPU time", "Peak memory", &time, &memory, "Time ratio", "Note"]))
    }

    pub fn row(&mut self, subject: &str, lrgen: Cost, peer: Option<&Cost>, note: &str) {
        let cells = |cost: &Cost| [time(cost.seconds), size(cost.bytes)];
        let [time, memory] = cells(&lrgen);
        let [peer_time, peer_memory] = peer.map(cells).unwrap_or_default();
        let ratio = peer.map(|peer| ratio(lrgen.seconds, peer.seconds)).unwrap_or_default();
        self.0.row([subject, &time, &memory, &peer_time, &peer_memory, &ratio, note]);
    }

    pub fn print(&self) {
        self.0.print();
    }
}
