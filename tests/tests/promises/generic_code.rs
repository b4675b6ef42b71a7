//! The hidden parts of the traits must not show in a user's generic code.

use std::panic::{RefUnwindSafe, UnwindSafe};

use maxmunch::{Feed, Lexer, Scanner, Streamable};

use crate::mixed::Indented;

#[test]
fn a_scanner_has_the_auto_traits_of_its_extras() {
    fn count<'s, T: Lexer<'s, Source = str, Extras = usize>>(text: &'s str) -> usize {
        fn has_all<S: Unpin + UnwindSafe + RefUnwindSafe + Send + Sync>(scanner: S) -> S {
            scanner
        }
        has_all(Scanner::<T>::new(text)).count()
    }
    assert_eq!(count::<Indented>("a b"), 4);
}

#[test]
fn another_traits_types_can_have_any_usual_name() {
    trait Parse {
        type Input: Default;
        type List: Default;
        type Machine: Default;
    }

    impl Parse for Indented {
        type Input = u8;
        type List = u16;
        type Machine = u32;
    }

    fn defaults<'s, T: Lexer<'s> + Streamable + Parse>() -> (T::Input, T::List, T::Machine) {
        Default::default()
    }
    assert_eq!(defaults::<Indented>(), (0, 0, 0));
}

/// Under this bound, rustc's optimiser crashes unless the last field of a scanner is plainly `Sized`.
#[test]
fn a_feed_can_be_used_where_tokens_borrow_nothing() {
    fn depth<T: for<'a> Streamable<Lent<'a> = T, Extras = usize>>(feed: &mut Feed<T>) -> usize {
        *feed.extras_mut() += 1;
        feed.extras() + feed.mode_depth()
    }
    assert_eq!(depth(&mut Indented::feed()), 1);
}
