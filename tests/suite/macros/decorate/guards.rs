//! Guards, which say whether a layer runs.

use crate::common::{block_on, notes, pass, send, tagged, twice};
use decorum::decorate;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};

#[test]
fn a_guarded_rerun_can_change_its_receiver() {
    struct Tally(u8, bool);
    impl Tally {
        decorate!(twice if self.1, pass {} => fn add(&mut self, n: u8) -> u8 { self.0 += n; self.0 });
        decorate!(twice {} if self.1 => async fn later(&mut self) -> u8 { self.0 += 1; self.0 });
        decorate!(pass { n } if self.1 => fn place(&mut self, n: u8) -> &mut u8 {
            self.0 = n;
            &mut self.0
        });
    }
    assert_eq!([true, false].map(|again| Tally(0, again).add(2)), [4, 2]);
    assert_eq!([true, false].map(|again| block_on(send(Tally(0, again).later()))), [2, 1]);
    assert_eq!([true, false].map(|on| *Tally(0, on).place(5)), [5, 5]);
}

#[test]
fn a_layer_that_is_passed_over_keeps_its_handle() {
    decorate!(tagged("odd") as ODD if n % 2 == 1, #[cfg(any())] missing { n } if nothing =>
        fn same(n: u8) -> u8 { n }
    );
    assert_eq!(([1, 2, 3].map(same), ODD.tag), ([1, 2, 3], "odd"));
    assert_eq!(notes(), ["odd", "odd"]);
}

#[test]
fn a_rerunning_layer_that_is_passed_over_clones_nothing() {
    decorate!(pass, twice { on } if on =>
        fn close(on: bool, sender: Sender<()>, receiver: &Receiver<()>) -> TryRecvError {
            drop(sender);
            receiver.try_recv().unwrap_err()
        }
        async fn later(on: bool, sender: Sender<()>, receiver: &Receiver<()>) -> TryRecvError {
            drop(sender);
            receiver.try_recv().unwrap_err()
        }
    );
    for (on, expected) in [(false, TryRecvError::Disconnected), (true, TryRecvError::Empty)] {
        let ((first, sync), (second, not_sync)) = (channel(), channel());
        assert_eq!(
            [close(on, first, &sync), block_on(later(on, second, &not_sync))],
            [expected; 2]
        );
    }
}
