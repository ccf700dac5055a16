//! Large input, at the default recursion limit.

use crate::common::{block_on, pass};
use decorum::{decorate, decorator};

/// Calls `$then!` with the tokens in brackets doubled once for each `x`.
macro_rules! doubled {
    ($then:ident [$($tokens:tt)*]) => { $then! { $($tokens)* } };
    ($then:ident [$($tokens:tt)*] x $($more:tt)*) => {
        doubled! { $then [$($tokens)* $($tokens)*] $($more)* }
    };
}

/// Calls `$then!` with the names in brackets doubled once for each `x`.
macro_rules! with_names {
    ($then:ident [$($name:ident)*]) => { $then! { $($name)* } };
    ($then:ident [$($name:ident)*] x $($more:tt)*) => {
        paste::paste! { with_names! { $then [$([<$name 0>] [<$name 1>])*] $($more)* } }
    };
}

decorator! {
    struct add { n: u32 = 1 }
    async? call(&self, f, args) -> u32 { f!(args) + self.n }
}

#[test]
fn five_hundred_doc_lines() {
    macro_rules! documented {
        ($($doc:tt)*) => {
            decorate!(pass as ARROW => $($doc)* #[inline] fn arrow() {});
            decorate!($($doc)* #[inline] #[with(pass as WITH)] fn with() {});
            decorator! { $($doc)* struct long; }
        };
    }
    doubled!(documented [#[doc = " line"]] x x x x x x x x x);
    decorate!(long(assigned = None) as LONG => fn own() {});
    for (function, doc) in [(arrow as fn(), ARROW.doc()), (with, WITH.doc()), (own, LONG.doc())] {
        function();
        assert_eq!(doc, ["line"; 512].join("\n"));
    }
}

#[test]
fn an_impl_of_a_thousand_methods_and_long_docs() {
    macro_rules! numbered {
        ($($name:ident)*) => {
            decorate!(add => impl Wide { $(#[doc = "Doc."] pub fn $name(&self) -> u32 { 0 })* });
            assert_eq!([$(Wide.$name()),*], [1; 1024]);
        };
    }
    macro_rules! documented {
        ($($doc:tt)*) => {
            decorate!(add => impl Wide { $($doc)* fn first() -> u32 { 0 } $($doc)* fn last() -> u32 { 1 } });
        };
    }
    struct Wide;
    with_names!(numbered [m] x x x x x x x x x x);
    doubled!(documented [#[doc = " line"]] x x x x x x x x x);
    assert_eq!((Wide::first(), Wide::last()), (1, 2));
}

#[test]
fn a_body_of_any_length() {
    macro_rules! long {
        ($($term:tt)*) => { decorate!(pass => fn count() -> usize { [$($term)*].len() }); };
    }
    doubled!(long [0,] x x x x x x x x x x x x x);
    assert_eq!(count(), 8192);
}

macro_rules! with_32_names {
    ($then:ident) => {
        with_names! { $then [a b c d e f g h i j k l m n o p] x }
    };
}

#[test]
fn thirty_two_options() {
    macro_rules! wide {
        ($($name:ident)*) => {
            decorator! {
                struct wide { $(/** Doc. */ $name: &'static str),* }
                call(&self, _f, _args) -> String { [$(self.$name),*].concat() }
            }
            decorate!(wide($(stringify!($name)),*) => fn positional() -> String { String::new() });
            decorate!(wide($($name = stringify!($name)),*) =>
                fn named() -> String { String::new() }
            );
            assert_eq!([positional(), named()], [concat!($(stringify!($name)),*); 2]);
        };
    }
    with_32_names!(wide);
}

#[test]
#[allow(clippy::too_many_arguments, reason = "their number is tested")]
fn thirty_two_patterns() {
    macro_rules! wide {
        ($($name:ident)*) => {
            decorate!(pass => fn sum($(($name, _): (usize, u8)),*) -> usize { 0 $(+ $name)* });
            assert_eq!(sum($((stringify!($name).len(), 0)),*), 64);
        };
    }
    with_32_names!(wide);
}

#[test]
#[allow(clippy::too_many_arguments, reason = "their number is tested")]
fn a_list_of_thirty_two_names() {
    macro_rules! wide {
        ($($name:ident)*) => {
            decorate!(pass { $($name),* }, pass => fn sum($($name: usize),*) -> usize { 0 $(+ $name)* });
            decorate!(add { extra: 1, .. } => async fn dots($($name: String),*) -> u32 { 0 });
            assert_eq!(sum($(stringify!($name).len()),*), 64);
            assert_eq!(block_on(dots($(stringify!($name).into()),*)), 1);
        };
    }
    with_32_names!(wide);
}

/// 32 parameters, 16 layers, and over 200 tokens each of generics and `where`, in one function.
#[test]
#[allow(
    clippy::too_many_arguments,
    clippy::multiple_bound_locations,
    non_camel_case_types,
    reason = "one list names both the types and the parameters"
)]
fn everything_at_once() {
    macro_rules! huge {
        ($($name:ident)*) => {
            huge!(sync [] $($name)*);
            huge!(later [async] $($name)*);
            assert_eq!(sync($(stringify!($name).len() as u32),*), 64 + 32 + 17);
            assert_eq!(block_on(later($(stringify!($name).len() as u32),*)), 64 + 32 + 17);
        };
        ($function:ident [$($async:tt)?] $($name:ident)*) => {
            decorate!(
                add, add, add, add, add, add, add, add,
                add, add, add, add, add, add, add, add(n = 2) =>
                $($async)? fn $function<$($name: Copy + Send + Sync),*>(
                    $(mut $name: $name),*
                ) -> u32
                where
                    $($name: Into<u32> + Unpin),*
                {
                    $($name = std::convert::identity($name);)*
                    0 $(+ $name.into() + 1)*
                }
            );
        };
    }
    with_32_names!(huge);
}

#[test]
#[allow(clippy::too_many_arguments, reason = "their number is what is tested")]
fn thirty_two_parameters_with_attributes() {
    macro_rules! marked {
        ($($name:ident)*) => {
            decorate!(add => fn last($(#[allow(unused)] $name: u32),*) -> u32 { 1 });
            assert_eq!(last($(stringify!($name).len() as u32),*), 2);
        };
    }
    with_32_names!(marked);
}

#[test]
fn a_long_async_trait_block_leaves_room_for_lists_and_the_bodys_macros() {
    macro_rules! store {
        ($($name:ident)*) => {
            #[async_trait::async_trait]
            trait Store {
                $(async fn $name(&self, id: u32, tag: &str, text: String) -> u32;)*
            }

            #[async_trait::async_trait]
            #[macro_rules_attribute::apply(decorate!)]
            #[with(pass {})]
            impl Store for () {
                $(
                    /// Adds up the sizes.
                    #[with(add { id }, add { id, tag } if id > 0)]
                    async fn $name(&self, id: u32, tag: &str, text: String) -> u32 {
                        tracing::info!(id, "stored {tag}");
                        id + format!("{tag}{text}").len() as u32
                    }
                )*
            }
            $(assert_eq!(block_on(().$name(1, "a", "bc".into())), 6);)*
        };
    }
    store!(a b c d e f g h i j k l m n o p);
}

#[test]
fn sixty_levels_are_left_in_every_method_under_async_trait_and_three_lists() {
    macro_rules! levels {
        () => { 0 };
        ($first:tt $($rest:tt)*) => { 1 + levels!($($rest)*) };
    }
    macro_rules! users {
        ($($name:ident)*) => {
            #[async_trait::async_trait]
            trait Users {
                $(async fn $name(&self, id: u32, name: &str) -> u32;)*
            }

            #[async_trait::async_trait]
            #[macro_rules_attribute::apply(decorate!)]
            #[with(add { id })]
            impl Users for () {
                $(
                    #[with(add { id }, add { id })]
                    async fn $name(&self, id: u32, _name: &str) -> u32 {
                        id + levels!(
                            0 1 2 3 4 5 6 7 8 9  0 1 2 3 4 5 6 7 8 9  0 1 2 3 4 5 6 7 8 9
                            0 1 2 3 4 5 6 7 8 9  0 1 2 3 4 5 6 7 8 9  0 1 2 3 4 5 6 7 8 9
                        )
                    }
                )*
            }
            $(assert_eq!(block_on(().$name(1, "ada")), 64);)*
        };
    }
    users!(a b c d e f g h i j k l m n o p);
}

#[test]
fn ninety_six_attributes_before_the_layers() {
    macro_rules! marked {
        ($($attribute:tt)*) => { decorate!($($attribute)* #[with(add)] fn one() -> u32 { 0 }); };
    }
    doubled!(marked [#[warn(unused)] #[deny(unused)] #[cfg(test)]] x x x x x);
    assert_eq!(one(), 1);
}

#[test]
#[allow(clippy::too_many_arguments, reason = "their number is tested")]
fn ninety_six_parameters_of_which_all_but_the_last_are_mut() {
    macro_rules! wide {
        ($($name:ident)*) => {
            decorate!(pass => fn sum($(mut $name: usize,)* last: usize) -> usize {
                $($name += last;)*
                0 $(+ $name)*
            });
            assert_eq!(sum($(stringify!($name).len(),)* 1), 96 * 7);
        };
    }
    with_names!(wide [a b c] x x x x x);
}

#[test]
#[allow(clippy::too_many_arguments, reason = "their number is tested")]
fn a_guarded_async_method_with_five_hundred_parameters() {
    struct Total(usize);
    macro_rules! wide {
        ($($name:ident)*) => {
            decorate!(pass if self.0 == 0 => impl Total {
                async fn add(&mut self, $($name: usize),*) { $(self.0 += $name;)* }
            });
            let mut total = Total(0);
            block_on(total.add($(stringify!($name).len()),*));
            assert_eq!(total.0, 512 * 10);
        };
    }
    with_names!(wide [a] x x x x x x x x x);
}
